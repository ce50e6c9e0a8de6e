package dev.throng.models.avoidance.internal.forces;

import static dev.throng.store.internal.VectorLanes.F;
import static dev.throng.store.internal.VectorLanes.W;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;

import dev.throng.spatial.internal.neighbours.Neighbourhood;

/** {@link JohanssonKernel} on vectors. */
final class VectorJohanssonKernel extends JohanssonKernel {
    VectorJohanssonKernel(JohanssonModel model) {
        super(model);
    }

    @Override
    void weighByView(int rows, float[] nx, float[] ny, float slope, float scale) {
        var ox = fromArray(F, headingX, 0);
        var oy = fromArray(F, headingY, 0);
        var rear = fromArray(F, rearWeight, 0);
        var rest = broadcast(F, 1f).sub(rear);
        for (int at = 0; at < rows * W; at += W) {
            var ahead =
                    fromArray(F, nx, at).fma(ox, fromArray(F, ny, at).mul(oy)).fma(slope, 0.5f);
            rest.fma(ahead, rear).mul(scale).intoArray(own.weight, at);
        }
    }

    @Override
    void measureEllipses(Neighbourhood block) {
        for (int at = 0; at < block.rows * W; at += W) {
            var strideX = fromArray(F, block.values[VX], at).mul(model.strideTime);
            var strideY = fromArray(F, block.values[VY], at).mul(model.strideTime);
            var toX = fromArray(F, block.dx, at).add(strideX);
            var toY = fromArray(F, block.dy, at).add(strideY);
            var later = toX.fma(toX, toY.mul(toY)).sqrt();
            later = later.blend(SHORTEST, later.lt(SHORTEST));
            var length = fromArray(F, own.distance, at).add(later);
            var width2 = length.mul(length).sub(strideX.fma(strideX, strideY.mul(strideY)));
            var width = width2.blend(THINNEST * THINNEST, width2.lt(THINNEST * THINNEST))
                    .sqrt();
            var scale = broadcast(F, -1f).div(later);
            fromArray(F, own.weight, at).mul(length.div(width.add(width))).intoArray(own.weight, at);
            width.mul(-0.5f / model.forceDistance).intoArray(own.exponent, at);
            toX.fma(scale, fromArray(F, own.awayX, at)).intoArray(own.pushX, at);
            toY.fma(scale, fromArray(F, own.awayY, at)).intoArray(own.pushY, at);
        }
    }

    @Override
    void measureWalls(Neighbourhood block) {
        for (int at = 0; at < block.wallRows * W; at += W) {
            fromArray(F, block.wallDistance, at).mul(-1 / model.forceDistance).intoArray(own.exponent, at);
        }
    }
}
