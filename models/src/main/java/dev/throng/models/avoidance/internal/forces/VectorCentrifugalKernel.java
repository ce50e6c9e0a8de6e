package dev.throng.models.avoidance.internal.forces;

import static dev.throng.store.internal.VectorLanes.F;
import static dev.throng.store.internal.VectorLanes.W;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;

import dev.throng.spatial.internal.neighbours.Neighbourhood;

/** {@link CentrifugalKernel} on vectors. */
final class VectorCentrifugalKernel extends CentrifugalKernel {
    VectorCentrifugalKernel(CentrifugalModel model) {
        super(model);
    }

    @Override
    void measurePreferredSpeed() {
        var x = fromArray(F, own.preferredX, 0);
        var y = fromArray(F, own.preferredY, 0);
        x.fma(x, y.mul(y)).sqrt().intoArray(preferredSpeed, 0);
    }

    @Override
    void respond(int rows) {
        for (int at = 0; at < rows * W; at += W) {
            var gap = fromArray(F, contact.gap, at);
            var near = gap.lt(model.blend);
            var depth = broadcast(F, model.reach).sub(gap).blend(gap, near);
            var t = depth.blend(0f, depth.lt(0f)).mul(1 / model.blend);
            var cube = broadcast(F, model.far.cube()).blend(model.near.cube(), near);
            var square = broadcast(F, model.far.square()).blend(model.near.square(), near);
            var start = broadcast(F, model.far.start()).blend(model.near.start(), near);
            broadcast(F, 1f)
                    .div(gap)
                    .blend(t.fma(cube, square).fma(t.mul(t), start), t.lt(1f))
                    .intoArray(own.weight, at);
        }
    }

    @Override
    void addNeighbours(Neighbourhood block) {
        var ax = fromArray(F, own.ax, 0);
        var ay = fromArray(F, own.ay, 0);
        for (int at = 0; at < block.rows * W; at += W) {
            var gap = fromArray(F, contact.gap, at);
            var nx = fromArray(F, own.awayX, at);
            var ny = fromArray(F, own.awayY, at);
            var closing = fromArray(F, block.values[VX], at)
                    .sub(fromArray(F, own.vx, 0))
                    .fma(
                            nx,
                            fromArray(F, block.values[VY], at)
                                    .sub(fromArray(F, own.vy, 0))
                                    .mul(ny));
            var rate = closing.blend(0f, closing.lt(0f)).div(gap.blend(CLOSEST, gap.lt(CLOSEST)));
            var speed = fromArray(F, preferredSpeed, 0).fma(broadcast(F, model.strength), rate);
            var view = nx.fma(fromArray(F, contact.headingX, 0), ny.mul(fromArray(F, contact.headingY, 0)))
                    .fma(-0.45f, 0.55f);
            var force = broadcast(F, 0f)
                    .blend(view.mul(fromArray(F, own.weight, at)).mul(speed).mul(speed), gap.lt(model.reach));
            ax = force.fma(nx, ax);
            ay = force.fma(ny, ay);
        }
        ax.intoArray(own.ax, 0);
        ay.intoArray(own.ay, 0);
    }

    @Override
    void addWall(Neighbourhood block, int at) {
        var nx = fromArray(F, block.wallNormalX, at);
        var ny = fromArray(F, block.wallNormalY, at);
        var vx = fromArray(F, own.vx, 0);
        var vy = fromArray(F, own.vy, 0);
        var width2 = fromArray(F, contact.width2, 0);
        var cosine = nx.fma(fromArray(F, contact.headingX, 0), ny.mul(fromArray(F, contact.headingY, 0)));
        var rim = cosine.mul(cosine)
                .fma(fromArray(F, contact.length2, 0).sub(width2), width2)
                .sqrt();
        var gap = fromArray(F, block.wallDistance, at).sub(rim);
        var felt = gap.compare(GT, 0f)
                .and(cosine.compare(LE, BEHIND))
                .and(vx.fma(vx, vy.mul(vy)).compare(GT, STANDING_SQUARED));
        var force = broadcast(F, 0f)
                .blend(rim.div(gap).mul(fromArray(F, preferredSpeed, 0)).mul(model.wallStrength), felt);
        force.fma(nx, fromArray(F, own.ax, 0)).intoArray(own.ax, 0);
        force.fma(ny, fromArray(F, own.ay, 0)).intoArray(own.ay, 0);
    }
}
