package dev.throng.models.avoidance.internal.speed;

import dev.throng.kernel.Access;
import dev.throng.kernel.Bodies;
import dev.throng.kernel.Stage;
import dev.throng.kernel.World;
import dev.throng.models.avoidance.internal.Avoidance;
import dev.throng.models.internal.AgentProperty;
import dev.throng.store.FloatColumn;
import java.util.List;

/** What the model's kernels read and keep, and how they are added to a world. */
public final class SpeedColumns {
    /** The neighbours' fields. */
    static final int RADIUS = 0, WISH_X = 1, WISH_Y = 2, RANK = 3, IMPATIENCE = 4;

    private static final float RANGE = 2;
    private static final int NEIGHBOURS = 10;
    private static final double TURNING_SECONDS = 0.15;
    private static final double PATIENCE_SECONDS = 1.5;
    private static final double CONTACT_SECONDS = 0.2;
    private static final double WALL_CONTACT_SECONDS = 0.1;

    final Bodies bodies;
    final SpeedSettings settings;
    final FloatColumn timeGap;
    final FloatColumn range;

    /** The direction of the preferred velocity; zero for somebody who wants to stand. */
    final FloatColumn wishX, wishY;

    /** From 0 to 1, drawn from the id. Of two who are level, the lower gives way. */
    final FloatColumn rank;

    /** From 0 to 1; rises while the agent is held up. */
    final FloatColumn impatience;

    /** How urgently somebody who stands was asked to make room in the last step. */
    final FloatColumn urged;

    /** What others and walls add to the wish. */
    final FloatColumn deflectionX, deflectionY;

    /** The shares of the way to their targets that deflection and impatience go in one step. */
    final float turning, fretting;

    /** The share of a gap that may be closed per second: by choice, to a wall, and at the very most. */
    final float closingRate, wallClosingRate, safeClosingRate;

    final int rankSalt;

    public SpeedColumns(World world, SpeedSettings settings) {
        this.settings = settings;
        bodies = world.bodies();
        timeGap = world.floatColumn("time_gap", settings.timeGap());
        range = world.floatColumn(AgentProperty.RANGE.name(), RANGE);
        wishX = world.scratchColumn("wish_x");
        wishY = world.scratchColumn("wish_y");
        rank = world.scratchColumn("rank");
        impatience = world.floatColumn("impatience", 0);
        urged = world.floatColumn("urged", 0);
        deflectionX = world.floatColumn("deflection_x", 0);
        deflectionY = world.floatColumn("deflection_y", 0);
        double step = world.timeStep();
        turning = (float) -StrictMath.expm1(-step / TURNING_SECONDS);
        fretting = (float) -StrictMath.expm1(-step / PATIENCE_SECONDS);
        closingRate = (float) (1 / Math.max(CONTACT_SECONDS, 2 * step));
        wallClosingRate = (float) (1 / Math.max(WALL_CONTACT_SECONDS, step));
        safeClosingRate = (float) (1 / (2 * step));
        rankSalt = (int) world.random("right of way").bits(0, 0);
    }

    public void install(World world) {
        Access wishing = Access.none()
                .reads(bodies.id(), bodies.preferredVx(), bodies.preferredVy(), bodies.vx(), bodies.vy(), urged)
                .writes(wishX, wishY, rank, impatience);
        world.addSystem(Stage.AVOID, "show wishes", wishing, new ScalarWishes(this));
        Avoidance.Needs needs = new Avoidance.Needs(
                range,
                world.floatColumn(AgentProperty.NEIGHBOURS.name(), NEIGHBOURS),
                List.of(bodies.radius(), wishX, wishY, rank, impatience));
        Access own = Access.none()
                .reads(bodies.preferredVx(), bodies.preferredVy(), bodies.speed(), bodies.maxSpeed(), timeGap)
                .writes(deflectionX, deflectionY, urged);
        Avoidance.install(world, needs, own, () -> new ScalarSpeed(this));
    }
}
