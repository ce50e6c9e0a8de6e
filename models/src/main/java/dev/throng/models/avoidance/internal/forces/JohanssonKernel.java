package dev.throng.models.avoidance.internal.forces;

import static dev.throng.models.internal.math.Floats.atLeast;
import static dev.throng.models.internal.math.Floats.root;
import static java.lang.Math.fma;

import dev.throng.spatial.internal.neighbours.Neighbourhood;

/** Johansson's force. Its contours are ellipses whose foci are a neighbour's place now and one stride later. */
class JohanssonKernel extends ForceKernel {
    static final int VX = 0, VY = 1;

    /** The least width of an ellipse, in metres; it has none for somebody right in the neighbour's way. */
    static final float THINNEST = 1e-3f;

    final JohanssonModel model;
    final float[] headingX = own.perLane(), headingY = own.perLane(), rearWeight = own.perLane();

    JohanssonKernel(JohanssonModel model) {
        super(model.forces, Forces.DECAY_LENGTHS * model.forceDistance);
        this.model = model;
    }

    @Override
    final void addForces(Neighbourhood block) {
        own.load(model.heading.x, block, headingX);
        own.load(model.heading.y, block, headingY);
        own.load(model.fovWeight, block, rearWeight);
        // Menge has the sign wrong for people, and heeds those behind more than those ahead.
        weighByView(block.rows, own.awayX, own.awayY, model.forces.likeMenge ? 0.5f : -0.5f, model.agentScale);
        measureEllipses(block);
        own.push(block.rows, own.pushX, own.pushY);
        if (block.wallRows > 0) {
            weighByView(block.wallRows, block.wallNormalX, block.wallNormalY, -0.5f, model.wallScale);
            measureWalls(block);
            own.push(block.wallRows, block.wallNormalX, block.wallNormalY);
        }
    }

    void weighByView(int rows, float[] nx, float[] ny, float slope, float scale) {
        for (int at = 0; at < rows; at++) {
            float ahead = fma(fma(nx[at], headingX[0], ny[at] * headingY[0]), slope, 0.5f);
            own.weight[at] = fma(1 - rearWeight[0], ahead, rearWeight[0]) * scale;
        }
    }

    void measureEllipses(Neighbourhood block) {
        for (int at = 0; at < block.rows; at++) {
            float strideX = block.values[VX][at] * model.strideTime;
            float strideY = block.values[VY][at] * model.strideTime;
            float toX = block.dx[at] + strideX;
            float toY = block.dy[at] + strideY;
            float later = atLeast(root(fma(toX, toX, toY * toY)), SHORTEST);
            float length = own.distance[at] + later;
            float width =
                    root(atLeast(length * length - fma(strideX, strideX, strideY * strideY), THINNEST * THINNEST));
            float scale = -1 / later;
            own.weight[at] *= length / (width + width);
            own.exponent[at] = width * (-0.5f / model.forceDistance);
            own.pushX[at] = fma(toX, scale, own.awayX[at]);
            own.pushY[at] = fma(toY, scale, own.awayY[at]);
        }
    }

    void measureWalls(Neighbourhood block) {
        for (int at = 0; at < block.wallRows; at++) {
            own.exponent[at] = block.wallDistance[at] * (-1 / model.forceDistance);
        }
    }
}
