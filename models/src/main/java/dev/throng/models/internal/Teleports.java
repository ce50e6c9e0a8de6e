package dev.throng.models.internal;

import dev.throng.kernel.World;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/** The one way to change a position other than by walking, so that indexes and routes hear of it. For serial code. */
public final class Teleports {
    private final World world;
    private final List<IntConsumer> listeners = new ArrayList<>();

    private Teleports(World world) {
        this.world = world;
    }

    public static Teleports of(World world) {
        return world.service(Teleports.class, Teleports::new);
    }

    /** Calls back with the row of an agent that has just been moved. */
    public void onMove(IntConsumer listener) {
        listeners.add(listener);
    }

    /** Between steps, or in any stage before avoid. */
    public void move(int row, float x, float y) {
        world.bodies().x().set(row, x);
        world.bodies().y().set(row, y);
        for (int i = 0; i < listeners.size(); i++) {
            listeners.get(i).accept(row);
        }
        Goals goals = world.findService(Goals.class);
        if (goals != null) {
            goals.changed(row);
        }
    }
}
