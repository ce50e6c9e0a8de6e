package dev.throng.models.behaviour.internal;

import dev.throng.kernel.Access;
import dev.throng.kernel.World;
import dev.throng.models.behaviour.Members;
import dev.throng.models.behaviour.VelocityModifier;
import dev.throng.models.internal.Steering;
import dev.throng.store.IntColumn;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The agents that have one value in a column, or everybody. */
final class Membership implements Members {
    private final RowBlocks blocks;
    private final IntColumn steering;
    private final @Nullable IntColumn column;
    private final int value;
    private final String purpose;
    private final List<IntConsumer> joinListeners = new ArrayList<>();
    private final List<IntConsumer> partListeners = new ArrayList<>();

    Membership(World world, @Nullable IntColumn column, int value, String purpose) {
        blocks = RowBlocks.of(world);
        steering = Steering.of(world).code;
        this.column = column;
        this.value = value;
        this.purpose = purpose;
    }

    /** Installs modifiers in order, each with members of its own. */
    static Membership[] install(
            World world, List<VelocityModifier> modifiers, @Nullable IntColumn column, int value, String purpose) {
        Membership[] all = new Membership[modifiers.size()];
        for (int i = 0; i < all.length; i++) {
            all[i] = new Membership(world, column, value, purpose + "/modifier " + i);
            modifiers.get(i).install(world, all[i]);
        }
        return all;
    }

    static void join(Membership[] all, int row) {
        for (Membership members : all) {
            tell(members.joinListeners, row);
        }
    }

    static void part(Membership[] all, int row) {
        for (Membership members : all) {
            tell(members.partListeners, row);
        }
    }

    @Override
    public long among(int first, int end) {
        long rows = RowBlocks.rows(first, end);
        if (column != null) {
            rows = blocks.equal(column, value, first, rows);
        }
        return rows & ~blocks.equal(steering, Steering.FIXED, first, rows);
    }

    @Override
    public boolean contains(int row) {
        return (column == null || column.get(row) == value) && steering.get(row) != Steering.FIXED;
    }

    @Override
    public Access access() {
        return column == null ? Access.none().reads(steering) : Access.none().reads(steering, column);
    }

    @Override
    public String purpose() {
        return purpose;
    }

    @Override
    public void onJoin(IntConsumer listener) {
        joinListeners.add(listener);
    }

    @Override
    public void onPart(IntConsumer listener) {
        partListeners.add(listener);
    }

    private static void tell(List<IntConsumer> listeners, int row) {
        for (int i = 0; i < listeners.size(); i++) {
            listeners.get(i).accept(row);
        }
    }
}
