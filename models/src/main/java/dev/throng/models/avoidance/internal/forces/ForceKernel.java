package dev.throng.models.avoidance.internal.forces;

import dev.throng.models.avoidance.internal.BlockKernel;
import dev.throng.models.avoidance.internal.Walkers;
import dev.throng.spatial.internal.neighbours.Neighbourhood;
import java.util.Arrays;

/** The frame of every force model: the drive, then the model's own forces, then one step of acceleration. */
abstract class ForceKernel implements BlockKernel {
    /**
     * The speed limit under Menge's rules, in m/s. It only keeps the direction of a huge force, from which the limit
     * on acceleration then makes a step.
     */
    private static final float UNLIMITED = 1e5f;

    /** A shorter vector, in metres, is treated as this long when it is normalized. */
    static final float SHORTEST = 1e-6f;

    final Walkers own;
    final float timeStep;
    final float[] speedLimit;
    private final Forces forces;
    private final float wallReach;

    /** Walls further than {@code wallReach} from the body exert no force worth adding. */
    ForceKernel(Forces forces, float wallReach) {
        this.forces = forces;
        this.wallReach = wallReach;
        own = forces.walkers();
        timeStep = forces.timeStep;
        speedLimit = forces.likeMenge ? own.perLane() : own.maxSpeed;
        Arrays.fill(speedLimit, UNLIMITED);
    }

    /** Changes the acceleration in {@link #own}. */
    abstract void addForces(Neighbourhood block);

    @Override
    public final void chooseWallRange(Neighbourhood block) {
        own.chooseWallRange(block, forces.range, wallReach);
    }

    @Override
    public final void chooseVelocities(Neighbourhood block) {
        own.load(block);
        own.drive(forces.driveRate);
        own.findDirections(block);
        addForces(block);
        own.accelerate(block, timeStep, speedLimit);
    }
}
