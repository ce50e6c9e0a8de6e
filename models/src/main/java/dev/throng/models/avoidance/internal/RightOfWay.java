package dev.throng.models.avoidance.internal;

import static dev.throng.models.internal.math.Floats.atLeast;
import static dev.throng.models.internal.math.Floats.atMost;
import static dev.throng.spatial.internal.neighbours.Neighbourhood.ABSENT;
import static java.lang.Math.fma;

import dev.throng.kernel.Bodies;
import dev.throng.kernel.World;
import dev.throng.kernel.element.Parameter;
import dev.throng.models.internal.AgentProperty;
import dev.throng.models.internal.math.Sine;
import dev.throng.spatial.internal.neighbours.Neighbourhood;
import dev.throng.store.FloatColumn;
import java.util.List;

/**
 * What happens between two agents of different priority. Few pairs are, so vector kernels call these scalar methods
 * for just those pairs.
 */
public final class RightOfWay {
    public static final AgentProperty PRIORITY = new AgentProperty(Parameter.distribution(
            "priority",
            "Under Helbing, Zanlungo and PedVO, people give way to those with more; fully so at a difference of 1."));

    /** The neighbours' fields. */
    public static final int VX = 0, VY = 1, RADIUS = 2, RANK = 3, PREFERRED_X = 4, PREFERRED_Y = 5;

    private static final float STANDING_SQUARED = 1e-8f;

    private RightOfWay() {}

    public static FloatColumn column(World world) {
        return world.floatColumn(PRIORITY.name(), 0);
    }

    public static List<FloatColumn> fields(World world) {
        Bodies bodies = world.bodies();
        return List.of(
                bodies.vx(), bodies.vy(), bodies.radius(), column(world), bodies.preferredVx(), bodies.preferredVy());
    }

    /** By how much a neighbour outranks the agent, from -1 to 1; zero if it is absent. */
    public static float deference(Neighbourhood block, int at, float ownPriority) {
        return block.distanceSquared[at] == ABSENT ? 0 : atLeast(atMost(block.values[RANK][at] - ownPriority, 1), -1);
    }

    public static boolean wantsToStand(Neighbourhood block, int at) {
        float x = block.values[PREFERRED_X][at];
        float y = block.values[PREFERRED_Y][at];
        return fma(x, x, y * y) < STANDING_SQUARED;
    }

    /**
     * Turns a unit vector by a share of its angle to the sidestep. That leads out of the neighbour's intended path, or
     * round a neighbour who wants to stand, on the side to which the agent is already moving.
     */
    public static void turnAside(Neighbourhood block, int at, float vx, float vy, float share, float[] xs, float[] ys) {
        float x = xs[at];
        float y = ys[at];
        float angle;
        if (wantsToStand(block, at)) {
            angle = x * vy < y * vx ? -Sine.QUARTER_TURN : Sine.QUARTER_TURN;
        } else {
            float pathX = block.values[PREFERRED_X][at];
            float pathY = block.values[PREFERRED_Y][at];
            float leftOfPath = pathX * y - pathY * x;
            float along = pathX * x + pathY * y;
            angle = (float) StrictMath.atan2(leftOfPath < 0 ? -along : along, Math.abs(leftOfPath));
        }
        float sine = Sine.sin(share * angle);
        float cosine = Sine.sin(Sine.QUARTER_TURN - Math.abs(share * angle));
        xs[at] = x * cosine - y * sine;
        ys[at] = y * cosine + x * sine;
    }
}
