package dev.throng.models.avoidance.internal.forces;

import static dev.throng.store.internal.VectorLanes.F;
import static dev.throng.store.internal.VectorLanes.I;
import static dev.throng.store.internal.VectorLanes.W;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;

import dev.throng.models.avoidance.internal.Walkers;
import jdk.incubator.vector.IntVector;

/** {@link HelbingKernel} on vectors. */
final class VectorHelbingKernel extends HelbingKernel {
    VectorHelbingKernel(HelbingModel model) {
        super(model);
    }

    @Override
    void start() {
        fromArray(F, own.ax, 0).mul(fromArray(F, mass, 0)).intoArray(forceX, 0);
        fromArray(F, own.ay, 0).mul(fromArray(F, mass, 0)).intoArray(forceY, 0);
        broadcast(F, 0f).intoArray(xx, 0);
        broadcast(F, 0f).intoArray(xy, 0);
        broadcast(F, 0f).intoArray(yy, 0);
    }

    @Override
    void measureOverlaps(int rows, float[] distance, float[] otherRadius) {
        var radius = fromArray(F, own.radius, 0);
        for (int at = 0; at < rows * W; at += W) {
            var overlap = radius.add(fromArray(F, otherRadius, at)).sub(fromArray(F, distance, at));
            overlap.intoArray(pressure, at);
            overlap.mul(decay).intoArray(own.exponent, at);
        }
    }

    @Override
    void measureContacts(int rows, float scale, float[] nxs, float[] nys, float[] vxs, float[] vys, boolean unsigned) {
        var signMask = IntVector.broadcast(I, unsigned ? Integer.MAX_VALUE : -1);
        for (int at = 0; at < rows * W; at += W) {
            var repulsion = fromArray(F, own.exponent, at).mul(scale);
            repulsion = repulsion.blend(Walkers.STRONGEST, repulsion.compare(GT, Walkers.STRONGEST));
            var overlap = fromArray(F, pressure, at);
            overlap = overlap.blend(0f, overlap.lt(0f));
            var nx = fromArray(F, nxs, at);
            var ny = fromArray(F, nys, at);
            var ux = fromArray(F, vxs, at).sub(fromArray(F, own.vx, 0));
            var uy = fromArray(F, vys, at).sub(fromArray(F, own.vy, 0));
            var body = broadcast(F, 0f).blend(model.bodyForce, overlap.compare(GT, 0f));
            var resistance = repulsion.fma(broadcast(F, decay), body).mul(lookAhead);
            repulsion.intoArray(own.weight, at);
            resistance.intoArray(damping, at);
            resistance.fma(ux.fma(nx, uy.mul(ny)), overlap.mul(model.bodyForce)).intoArray(pressure, at);
            overlap.mul(model.friction).intoArray(grip, at);
            ux.mul(ny)
                    .sub(uy.mul(nx))
                    .reinterpretAsInts()
                    .and(signMask)
                    .reinterpretAsFloats()
                    .intoArray(slip, at);
        }
    }

    @Override
    void sumForces(int rows, float[] nxs, float[] nys, float[] pushX, float[] pushY) {
        var x = fromArray(F, forceX, 0);
        var y = fromArray(F, forceY, 0);
        for (int at = 0; at < rows * W; at += W) {
            var nx = fromArray(F, nxs, at);
            var ny = fromArray(F, nys, at);
            var repulsion = fromArray(F, own.weight, at);
            var normal = fromArray(F, pressure, at);
            var friction = fromArray(F, grip, at).mul(fromArray(F, slip, at));
            x = x.add(repulsion.fma(fromArray(F, pushX, at), normal.fma(nx, friction.mul(ny))));
            y = y.add(repulsion.fma(
                    fromArray(F, pushY, at), normal.fma(ny, friction.neg().mul(nx))));
        }
        x.intoArray(forceX, 0);
        y.intoArray(forceY, 0);
    }

    @Override
    void sumResistance(int rows, float[] nxs, float[] nys, float seconds) {
        var sumXx = fromArray(F, xx, 0);
        var sumXy = fromArray(F, xy, 0);
        var sumYy = fromArray(F, yy, 0);
        for (int at = 0; at < rows * W; at += W) {
            var nx = fromArray(F, nxs, at);
            var ny = fromArray(F, nys, at);
            var along = fromArray(F, damping, at).mul(seconds);
            var across = fromArray(F, grip, at).mul(seconds);
            var nx2 = nx.mul(nx);
            var ny2 = ny.mul(ny);
            sumXx = sumXx.add(along.fma(nx2, across.mul(ny2)));
            sumYy = sumYy.add(along.fma(ny2, across.mul(nx2)));
            sumXy = sumXy.add(along.sub(across).mul(nx).mul(ny));
        }
        sumXx.intoArray(xx, 0);
        sumXy.intoArray(xy, 0);
        sumYy.intoArray(yy, 0);
    }

    @Override
    void solve() {
        var trace = fromArray(F, xx, 0).add(fromArray(F, yy, 0));
        var diagonal = trace.fma(broadcast(F, CONDITIONING), fromArray(F, mass, 0));
        var scale = broadcast(F, 1f).div(trace.add(diagonal));
        var a = fromArray(F, xx, 0).add(diagonal).mul(scale);
        var b = fromArray(F, xy, 0).mul(scale);
        var c = fromArray(F, yy, 0).add(diagonal).mul(scale);
        var factor = scale.div(a.mul(c).sub(b.mul(b)));
        var x = fromArray(F, forceX, 0);
        var y = fromArray(F, forceY, 0);
        c.mul(x).sub(b.mul(y)).mul(factor).intoArray(own.ax, 0);
        a.mul(y).sub(b.mul(x)).mul(factor).intoArray(own.ay, 0);
    }
}
