package dev.throng.models.avoidance.internal.forces;

import static dev.throng.models.internal.math.Floats.atLeast;
import static dev.throng.models.internal.math.Floats.root;
import static java.lang.Math.fma;

import dev.throng.spatial.internal.neighbours.Neighbourhood;

/** The generalized centrifugal force. */
class CentrifugalKernel extends ForceKernel {
    static final int VX = 0, VY = 1;

    /** The least gap that divides a closing speed, in metres. */
    static final float CLOSEST = 0.01f;

    /** A wall is not felt by somebody slower than the root of this, nor if it lies further behind than this cosine. */
    static final float STANDING_SQUARED = 1e-8f, BEHIND = 0.5f;

    private static final float SHORTEST_WALL = 0.1f;

    final CentrifugalModel model;
    final EllipseContact contact = EllipseContact.of(own);
    final float[] preferredSpeed = own.perLane();

    CentrifugalKernel(CentrifugalModel model) {
        super(model.forces, Float.POSITIVE_INFINITY);
        this.model = model;
    }

    @Override
    final void addForces(Neighbourhood block) {
        own.load(model.heading.x, block, contact.headingX);
        own.load(model.heading.y, block, contact.headingY);
        own.load(model.ellipses.length2, block, contact.length2);
        own.load(model.ellipses.width2, block, contact.width2);
        contact.findGaps(block);
        measurePreferredSpeed();
        respond(block.rows);
        addNeighbours(block);
        float[] lengths = model.surroundings.walls().length;
        for (int row = 0; row < block.wallRows; row++) {
            if (lengths[block.wallFace[row]] >= SHORTEST_WALL) {
                addWall(block, row * own.lanes);
            }
        }
    }

    void measurePreferredSpeed() {
        preferredSpeed[0] = root(fma(own.preferredX[0], own.preferredX[0], own.preferredY[0] * own.preferredY[0]));
    }

    /** Leaves the response to each gap in the weights. */
    void respond(int rows) {
        for (int at = 0; at < rows; at++) {
            float gap = contact.gap[at];
            boolean near = gap < model.blend;
            CentrifugalModel.Ramp ramp = near ? model.near : model.far;
            float t = atLeast(near ? gap : model.reach - gap, 0) * (1 / model.blend);
            own.weight[at] = t < 1 ? fma(fma(t, ramp.cube(), ramp.square()), t * t, ramp.start()) : 1 / gap;
        }
    }

    void addNeighbours(Neighbourhood block) {
        for (int at = 0; at < block.rows; at++) {
            float gap = contact.gap[at];
            if (gap < model.reach) {
                float nx = own.awayX[at];
                float ny = own.awayY[at];
                float closing = fma(block.values[VX][at] - own.vx[0], nx, (block.values[VY][at] - own.vy[0]) * ny);
                float speed = fma(preferredSpeed[0], model.strength, atLeast(closing, 0) / atLeast(gap, CLOSEST));
                float view = fma(fma(nx, contact.headingX[0], ny * contact.headingY[0]), -0.45f, 0.55f);
                float force = view * own.weight[at] * speed * speed;
                own.ax[0] = fma(force, nx, own.ax[0]);
                own.ay[0] = fma(force, ny, own.ay[0]);
            }
        }
    }

    void addWall(Neighbourhood block, int at) {
        float nx = block.wallNormalX[at];
        float ny = block.wallNormalY[at];
        float cosine = fma(nx, contact.headingX[0], ny * contact.headingY[0]);
        float rim = root(fma(cosine * cosine, contact.length2[0] - contact.width2[0], contact.width2[0]));
        float gap = block.wallDistance[at] - rim;
        if (0 < gap && cosine <= BEHIND && STANDING_SQUARED < fma(own.vx[0], own.vx[0], own.vy[0] * own.vy[0])) {
            float force = rim / gap * preferredSpeed[0] * model.wallStrength;
            own.ax[0] = fma(force, nx, own.ax[0]);
            own.ay[0] = fma(force, ny, own.ay[0]);
        }
    }
}
