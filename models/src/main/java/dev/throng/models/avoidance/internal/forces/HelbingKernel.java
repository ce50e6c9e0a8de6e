package dev.throng.models.avoidance.internal.forces;

import static dev.throng.models.internal.math.Floats.atLeast;
import static dev.throng.models.internal.math.Floats.atMost;
import static java.lang.Math.fma;

import dev.throng.models.avoidance.internal.RightOfWay;
import dev.throng.models.avoidance.internal.Walkers;
import dev.throng.spatial.internal.neighbours.Neighbourhood;

/**
 * Helbing's social force. Its contacts are far too stiff for an explicit step of 0.05 s, so each agent takes a linearly
 * implicit one: it solves {@code (m + dt * D) a = F}, where the 2 x 2 matrix D says how quickly its contacts resist a
 * change of velocity. That leaves every balance of forces where it was, and tends to the explicit step as dt shrinks.
 */
class HelbingKernel extends ForceKernel {
    /** This share of D's trace is added to its diagonal, so that rounding cannot make the matrix singular. */
    static final float CONDITIONING = 1e-4f;

    final HelbingModel model;
    final float[] mass = own.perLane();
    final float decay;

    /** The step over which contacts are anticipated; zero for the explicit scheme. */
    final float lookAhead;

    final float[] forceX = own.perLane(), forceY = own.perLane();

    /** The entries of {@code dt * D}. */
    final float[] xx = own.perLane(), xy = own.perLane(), yy = own.perLane();

    /** For each neighbour or wall: the overlap, then the force along the normal; and the velocity of sliding. */
    float[] pressure = own.perNeighbour(), slip = own.perNeighbour();

    /** For each neighbour or wall: newtons per m/s of closing and of sliding. */
    float[] damping = own.perNeighbour(), grip = own.perNeighbour();

    private float[] still = own.perNeighbour();
    private final float[] priority = own.perLane();

    HelbingKernel(HelbingModel model) {
        super(model.forces, Forces.DECAY_LENGTHS * model.forceDistance);
        this.model = model;
        decay = 1 / model.forceDistance;
        lookAhead = model.forces.likeMenge ? 0 : timeStep;
    }

    @Override
    final void addForces(Neighbourhood block) {
        own.load(model.mass, block, mass);
        own.load(model.priority, block, priority);
        start();
        addNeighbours(block);
        if (block.wallRows > 0) {
            addWalls(block);
        }
        solve();
    }

    private void addNeighbours(Neighbourhood block) {
        int rows = block.rows;
        measureOverlaps(rows, own.distance, block.values[RightOfWay.RADIUS]);
        boolean ranked = own.meetsOtherRanks(block, priority);
        if (ranked) {
            giveWay(block);
        }
        own.exp(own.exponent, rows);
        float[] vxs = block.values[RightOfWay.VX];
        float[] vys = block.values[RightOfWay.VY];
        measureContacts(rows, model.agentScale, own.awayX, own.awayY, vxs, vys, model.forces.likeMenge);
        sumForces(rows, own.awayX, own.awayY, ranked ? own.pushX : own.awayX, ranked ? own.pushY : own.awayY);
        // The neighbour reacts at the same time, so the contact changes twice as fast as the agent alone makes it.
        sumResistance(rows, own.awayX, own.awayY, 2 * lookAhead);
    }

    private void addWalls(Neighbourhood block) {
        int rows = block.wallRows;
        if (still.length < own.weight.length) {
            still = new float[own.weight.length];
            pressure = still.clone();
            slip = still.clone();
            damping = still.clone();
            grip = still.clone();
        }
        measureOverlaps(rows, block.wallDistance, still);
        own.exp(own.exponent, rows);
        measureContacts(rows, model.wallScale, block.wallNormalX, block.wallNormalY, still, still, false);
        sumForces(rows, block.wallNormalX, block.wallNormalY, block.wallNormalX, block.wallNormalY);
        sumResistance(rows, block.wallNormalX, block.wallNormalY, lookAhead);
    }

    /** The lower in rank feels the other from further away, and is pushed aside instead of back. */
    private void giveWay(Neighbourhood block) {
        for (int at = 0; at < block.rows * own.lanes; at++) {
            int lane = at % own.lanes;
            own.pushX[at] = own.awayX[at];
            own.pushY[at] = own.awayY[at];
            float deference = RightOfWay.deference(block, at, priority[lane]);
            if (deference > 0) {
                own.exponent[at] = pressure[at] / (model.forceDistance + deference * deference * own.radius[lane] / 2);
                RightOfWay.turnAside(block, at, own.vx[lane], own.vy[lane], deference, own.pushX, own.pushY);
            }
        }
    }

    void start() {
        forceX[0] = own.ax[0] * mass[0];
        forceY[0] = own.ay[0] * mass[0];
        xx[0] = 0;
        xy[0] = 0;
        yy[0] = 0;
    }

    void measureOverlaps(int rows, float[] distance, float[] otherRadius) {
        for (int at = 0; at < rows; at++) {
            pressure[at] = own.radius[0] + otherRadius[at] - distance[at];
            own.exponent[at] = pressure[at] * decay;
        }
    }

    /** Leaves the repulsion in the weights. Menge's friction between people is {@code unsigned}. */
    void measureContacts(int rows, float scale, float[] nx, float[] ny, float[] vxs, float[] vys, boolean unsigned) {
        for (int at = 0; at < rows; at++) {
            float repulsion = atMost(own.exponent[at] * scale, Walkers.STRONGEST);
            float overlap = atLeast(pressure[at], 0);
            float ux = vxs[at] - own.vx[0];
            float uy = vys[at] - own.vy[0];
            float sliding = ux * ny[at] - uy * nx[at];
            own.weight[at] = repulsion;
            damping[at] = fma(repulsion, decay, 0 < overlap ? model.bodyForce : 0) * lookAhead;
            pressure[at] = fma(damping[at], fma(ux, nx[at], uy * ny[at]), overlap * model.bodyForce);
            grip[at] = overlap * model.friction;
            slip[at] = unsigned ? Math.abs(sliding) : sliding;
        }
    }

    void sumForces(int rows, float[] nx, float[] ny, float[] pushX, float[] pushY) {
        for (int at = 0; at < rows; at++) {
            float friction = grip[at] * slip[at];
            forceX[0] += fma(own.weight[at], pushX[at], fma(pressure[at], nx[at], friction * ny[at]));
            forceY[0] += fma(own.weight[at], pushY[at], fma(pressure[at], ny[at], -friction * nx[at]));
        }
    }

    void sumResistance(int rows, float[] nx, float[] ny, float seconds) {
        for (int at = 0; at < rows; at++) {
            float along = damping[at] * seconds;
            float across = grip[at] * seconds;
            float nx2 = nx[at] * nx[at];
            float ny2 = ny[at] * ny[at];
            xx[0] += fma(along, nx2, across * ny2);
            yy[0] += fma(along, ny2, across * nx2);
            xy[0] += (along - across) * nx[at] * ny[at];
        }
    }

    /** The matrix is first scaled to about 1, so that its determinant cannot overflow. */
    void solve() {
        float trace = xx[0] + yy[0];
        float diagonal = fma(trace, CONDITIONING, mass[0]);
        float scale = 1 / (trace + diagonal);
        float a = (xx[0] + diagonal) * scale;
        float b = xy[0] * scale;
        float c = (yy[0] + diagonal) * scale;
        float factor = scale / (a * c - b * b);
        own.ax[0] = (c * forceX[0] - b * forceY[0]) * factor;
        own.ay[0] = (a * forceY[0] - b * forceX[0]) * factor;
    }
}
