package dev.throng.models.avoidance.internal;

import static dev.throng.models.internal.math.Floats.atMost;
import static dev.throng.models.internal.math.Floats.root;
import static java.lang.Math.fma;

import dev.throng.kernel.Access;
import dev.throng.kernel.Bodies;
import dev.throng.models.internal.math.Exponential;
import dev.throng.spatial.internal.neighbours.Neighbourhood;
import dev.throng.store.FloatColumn;

/**
 * The agents of one block, one to a lane, and the passes over their neighbours and walls that several models share.
 * This class does them for a single lane, and is the scalar twin of {@link VectorWalkers}, which overrides them.
 */
public class Walkers {
    /** No single push is stronger, so that sums and their squares stay finite. */
    public static final float STRONGEST = 1e15f;

    /** Slower agents stand. Otherwise a velocity would decay into subnormal numbers, which are slow to work with. */
    static final float CREEP = 1e-9f;

    public final int lanes;
    public final float[] vx, vy, preferredX, preferredY, radius, maxSpeed;

    /** The acceleration so far. */
    public final float[] ax, ay;

    /** For each neighbour: its distance, and the unit vector from it to the agent, which is zero if it is absent. */
    public final float[] distance, awayX, awayY;

    /** The terms of {@link #push}, for each neighbour or wall. Replaced when a block has more walls than they hold. */
    public float[] weight, exponent, pushX, pushY;

    private final Bodies bodies;

    Walkers(Bodies bodies, int lanes) {
        this.bodies = bodies;
        this.lanes = lanes;
        vx = perLane();
        vy = perLane();
        preferredX = perLane();
        preferredY = perLane();
        radius = perLane();
        maxSpeed = perLane();
        ax = perLane();
        ay = perLane();
        distance = perNeighbour();
        awayX = perNeighbour();
        awayY = perNeighbour();
        weight = perNeighbour();
        exponent = perNeighbour();
        pushX = perNeighbour();
        pushY = perNeighbour();
    }

    public static Walkers of(Bodies bodies, boolean vectorized) {
        return vectorized ? new VectorWalkers(bodies) : new Walkers(bodies, 1);
    }

    /** What {@link #load(Neighbourhood)} reads. */
    public static Access access(Bodies bodies) {
        return Access.none()
                .reads(bodies.vx(), bodies.vy(), bodies.preferredVx(), bodies.preferredVy())
                .reads(bodies.radius(), bodies.maxSpeed());
    }

    public final float[] perLane() {
        return new float[lanes];
    }

    public final float[] perNeighbour() {
        return new float[Neighbourhood.MOST_NEIGHBOURS * lanes];
    }

    /** Takes up the agents of a block. */
    public final void load(Neighbourhood block) {
        load(bodies.vx(), block, vx);
        load(bodies.vy(), block, vy);
        load(bodies.preferredVx(), block, preferredX);
        load(bodies.preferredVy(), block, preferredY);
        load(bodies.radius(), block, radius);
        load(bodies.maxSpeed(), block, maxSpeed);
        if (weight.length < block.wallRows * lanes) {
            weight = new float[2 * block.wallRows * lanes];
            exponent = new float[weight.length];
            pushX = new float[weight.length];
            pushY = new float[weight.length];
        }
    }

    public void load(FloatColumn column, Neighbourhood block, float[] values) {
        values[0] = column.get(block.first);
    }

    /** Asks for the walls within {@code reach} of the body, and within the agent's range. */
    public void chooseWallRange(Neighbourhood block, FloatColumn range, float reach) {
        load(range, block, block.wallRange);
        load(bodies.radius(), block, radius);
        limitWallRange(block.wallRange, reach);
    }

    void limitWallRange(float[] range, float reach) {
        range[0] = atMost(radius[0] + reach, range[0]);
    }

    /** Starts the acceleration with the pull towards the preferred velocity. */
    public void drive(float rate) {
        ax[0] = (preferredX[0] - vx[0]) * rate;
        ay[0] = (preferredY[0] - vy[0]) * rate;
    }

    /** Fills {@link #distance}, {@link #awayX} and {@link #awayY}. */
    public void findDirections(Neighbourhood block) {
        for (int at = 0; at < block.rows; at++) {
            distance[at] = root(block.distanceSquared[at]);
            float scale = -1 / distance[at];
            awayX[at] = block.dx[at] * scale;
            awayY[at] = block.dy[at] * scale;
        }
    }

    /** Whether any agent has a neighbour of another priority. */
    public boolean meetsOtherRanks(Neighbourhood block, float[] priority) {
        for (int at = 0; at < block.rows; at++) {
            if (block.values[RightOfWay.RANK][at] != priority[0]) {
                return true;
            }
        }
        return false;
    }

    public void exp(float[] values, int rows) {
        for (int at = 0; at < rows; at++) {
            values[at] = Exponential.exp(values[at]);
        }
    }

    public void log(float[] values, int rows) {
        for (int at = 0; at < rows; at++) {
            values[at] = Exponential.log(values[at]);
        }
    }

    /** For each row, accelerates by {@code weight * exp(exponent)} times a direction. */
    public final void push(int rows, float[] directionX, float[] directionY) {
        exp(exponent, rows);
        addPushes(rows, directionX, directionY);
    }

    void addPushes(int rows, float[] directionX, float[] directionY) {
        for (int at = 0; at < rows; at++) {
            float strength = atMost(weight[at] * exponent[at], STRONGEST);
            ax[0] = fma(strength, directionX[at], ax[0]);
            ay[0] = fma(strength, directionY[at], ay[0]);
        }
    }

    /** Adds one step's acceleration to the velocity, shortens that to the limit, and leaves it as the block's result. */
    public void accelerate(Neighbourhood block, float timeStep, float[] speedLimit) {
        float x = fma(ax[0], timeStep, vx[0]);
        float y = fma(ay[0], timeStep, vy[0]);
        if (Math.abs(x) + Math.abs(y) < CREEP) {
            x = 0;
            y = 0;
        }
        float speed = root(fma(x, x, y * y));
        float scale = speedLimit[0] < speed ? speedLimit[0] / speed : 1;
        block.resultX[0] = x * scale;
        block.resultY[0] = y * scale;
    }
}
