package dev.throng.models.avoidance.internal;

import com.carrotsearch.hppc.IntArrayList;
import dev.throng.kernel.Access;
import dev.throng.kernel.Bodies;
import dev.throng.kernel.World;
import dev.throng.models.internal.Goals;
import dev.throng.models.internal.Nearby;
import dev.throng.models.internal.Target;
import dev.throng.spatial.internal.neighbours.Box;
import dev.throng.spatial.internal.neighbours.NeighbourIndex;
import java.util.Arrays;

/** Finds out whether somebody is in the way on a shared point, as opposed to heading there too. */
final class Occupants {
    /** Metres from the point within which bodies are looked for. */
    private static final float REACH = 2;

    private static final float SAME_LEVEL = 1.5f;

    private final Bodies bodies;
    private final Goals goals;
    private final NeighbourIndex index;
    private final Scratch[] scratch;

    private record Scratch(Box box, IntArrayList leaves) {}

    Occupants(World world, Goals goals) {
        this.goals = goals;
        bodies = world.bodies();
        index = Nearby.of(world).index;
        scratch = new Scratch[world.workers()];
        Arrays.setAll(scratch, _ -> new Scratch(new Box(), new IntArrayList()));
    }

    Access addTo(Access access) {
        return access.readsOthers(goals.goal, bodies.x(), bodies.y(), bodies.z(), bodies.radius());
    }

    /** For an agent whose goal is the target. */
    boolean any(int row, Target target, int worker) {
        IntArrayList leaves = scratch[worker].leaves();
        scratch[worker].box().setAround(target.x, target.y, bodies.z().get(row), REACH, SAME_LEVEL);
        index.query(scratch[worker].box(), leaves);
        for (int i = 0; i < leaves.size(); i++) {
            for (int other = index.leaves().firstRow(leaves.get(i));
                    other < index.leaves().endRow(leaves.get(i));
                    other++) {
                float touching = Math.min(
                        REACH, bodies.radius().get(row) + bodies.radius().get(other));
                if (goals.goal.get(other) != goals.goal.get(row)
                        && Math.abs(bodies.z().get(other) - bodies.z().get(row)) < SAME_LEVEL
                        && target.distance(bodies.x().get(other), bodies.y().get(other)) < touching) {
                    return true;
                }
            }
        }
        return false;
    }
}
