package dev.throng.io.internal.trajectory;

import dev.throng.kernel.Bodies;
import dev.throng.kernel.World;
import dev.throng.store.Column;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A copy of everyone's state at one time, in the order of their ids and the scenario's own coordinates. Reused. */
public final class Frame {
    private enum Slot {
        ID,
        X,
        Y,
        Z,
        VX,
        VY
    }

    private static final int FIRST_EXTRA = Slot.values().length;

    private final List<Column> columns;
    private final double originX;
    private final double originY;
    private final int[][] bits;
    /** The id in the high half and the row in the low half. */
    private long[] order = new long[0];

    private int count;
    private long step;
    private double time;

    Frame(World world, List<Column> extras) {
        Bodies bodies = world.bodies();
        columns = new ArrayList<>(List.of(bodies.id(), bodies.x(), bodies.y(), bodies.z(), bodies.vx(), bodies.vy()));
        columns.addAll(extras);
        originX = world.originX();
        originY = world.originY();
        bits = new int[columns.size()][0];
    }

    /** Only copies, since the simulation waits for it. */
    void capture(World world) {
        count = world.count();
        step = world.step();
        time = world.time();
        if (order.length < count) {
            order = new long[count + count / 4];
            Arrays.setAll(bits, column -> new int[order.length]);
        }
        for (int column = 0; column < bits.length; column++) {
            MemorySegment.copy(columns.get(column).segment(), ValueLayout.JAVA_INT, 0, bits[column], 0, count);
        }
    }

    void sortById() {
        for (int row = 0; row < count; row++) {
            order[row] = (long) bits[Slot.ID.ordinal()][row] << 32 | row;
        }
        Arrays.sort(order, 0, count);
    }

    public int count() {
        return count;
    }

    public long step() {
        return step;
    }

    public double time() {
        return time;
    }

    public int id(int index) {
        return (int) (order[index] >> 32);
    }

    public double x(int index) {
        return originX + value(Slot.X.ordinal(), index);
    }

    public double y(int index) {
        return originY + value(Slot.Y.ordinal(), index);
    }

    public float z(int index) {
        return value(Slot.Z.ordinal(), index);
    }

    public float vx(int index) {
        return value(Slot.VX.ordinal(), index);
    }

    public float vy(int index) {
        return value(Slot.VY.ordinal(), index);
    }

    /** From the float column at this place in {@link TrajectoryWriter#extraColumns}. */
    public float extraFloat(int extra, int index) {
        return value(FIRST_EXTRA + extra, index);
    }

    /** From the int column at this place in {@link TrajectoryWriter#extraColumns}. */
    public int extraInt(int extra, int index) {
        return bits[FIRST_EXTRA + extra][(int) order[index]];
    }

    private float value(int column, int index) {
        return Float.intBitsToFloat(bits[column][(int) order[index]]);
    }
}
