package dev.throng.models.avoidance.internal.forces;

import static dev.throng.models.avoidance.internal.forces.Approaches.NEVER;
import static dev.throng.store.internal.VectorLanes.F;
import static dev.throng.store.internal.VectorLanes.W;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.LE;

import dev.throng.models.avoidance.internal.RightOfWay;
import dev.throng.spatial.internal.neighbours.Neighbourhood;

/** {@link KaramouzasKernel} on vectors. */
final class VectorKaramouzasKernel extends KaramouzasKernel {
    VectorKaramouzasKernel(KaramouzasModel model) {
        super(model);
    }

    @Override
    void measureWalls(Neighbourhood block) {
        for (int at = 0; at < block.wallRows * W; at += W) {
            var gap = fromArray(F, block.wallDistance, at).sub(fromArray(F, own.radius, 0));
            var lacking = broadcast(F, model.wallDistance).sub(gap);
            lacking.blend(0f, lacking.lt(0f)).intoArray(own.weight, at);
            gap.blend(CLOSEST, gap.lt(CLOSEST)).intoArray(own.exponent, at);
        }
    }

    @Override
    void steepen(int rows) {
        for (int at = 0; at < rows * W; at += W) {
            fromArray(F, own.exponent, at).mul(-model.wallSteepness).intoArray(own.exponent, at);
        }
    }

    @Override
    void dropUnforeseen(int rows) {
        float[] times = approaches.time;
        var horizon = fromArray(F, anticipation, 0);
        for (int at = 0; at < rows * W; at += W) {
            horizon = horizon.blend(0f, fromArray(F, times, at).eq(0f));
        }
        for (int at = 0; at < rows * W; at += W) {
            var time = fromArray(F, times, at);
            var inView = fromArray(F, own.awayX, at)
                    .fma(fromArray(F, headingX, 0), fromArray(F, own.awayY, at).mul(fromArray(F, headingY, 0)))
                    .compare(LE, model.viewLimit);
            broadcast(F, NEVER)
                    .blend(time, time.eq(0f).or(inView.and(time.lt(horizon))))
                    .intoArray(times, at);
        }
    }

    @Override
    void measureEvasions(Neighbourhood block) {
        var vx = fromArray(F, own.vx, 0);
        var vy = fromArray(F, own.vy, 0);
        var speed = vx.fma(vx, vy.mul(vy)).sqrt();
        var one = broadcast(F, 1f);
        for (int at = 0; at < block.rows * W; at += W) {
            var time = fromArray(F, approaches.time, at);
            var foreseen = time.lt(NEVER);
            time = broadcast(F, 0f).blend(time, foreseen);
            var x = fromArray(F, approaches.vx, at)
                    .fma(time, fromArray(F, block.dx, at).neg());
            var y = fromArray(F, approaches.vy, at)
                    .fma(time, fromArray(F, block.dy, at).neg());
            var apart = x.fma(x, y.mul(y)).sqrt();
            apart = apart.blend(SHORTEST, apart.lt(SHORTEST));
            var gap = apart.sub(fromArray(F, own.radius, 0).add(fromArray(F, block.values[RightOfWay.RADIUS], at)));
            var way = speed.fma(time, gap.blend(0f, gap.lt(0f)));
            way = way.blend(CLOSEST, way.lt(CLOSEST));
            var near = way.lt(model.near);
            var level = way.lt(model.middle);
            var rise = broadcast(F, model.far).sub(way).blend(one, level).blend(model.near, near);
            var run = broadcast(F, model.far - model.middle).blend(one, level).blend(way, near);
            var counts = foreseen.and(way.lt(model.far));
            var scale = broadcast(F, 0f).blend(rise.mul(model.agentForce).div(run.mul(apart)), counts);
            x.mul(scale).intoArray(own.pushX, at);
            y.mul(scale).intoArray(own.pushY, at);
            one.blend(DISCOUNT, counts).intoArray(discount, at);
        }
    }

    @Override
    void sumEvasions(int rows) {
        broadcast(F, 0f).intoArray(own.ax, 0);
        broadcast(F, 0f).intoArray(own.ay, 0);
        for (int at = 0; at < rows * W; at += W) {
            addEvasion(rows, at);
        }
    }

    private void addEvasion(int rows, int at) {
        float[] times = approaches.time;
        var time = fromArray(F, times, at);
        var rank = broadcast(F, 0f);
        var weight = broadcast(F, 1f);
        for (int other = 0; other < at; other += W) {
            var earlier = fromArray(F, times, other).compare(LE, time);
            rank = rank.blend(rank.add(1f), earlier);
            weight = weight.blend(weight.mul(fromArray(F, discount, other)), earlier);
        }
        for (int other = at + W; other < rows * W; other += W) {
            var earlier = fromArray(F, times, other).lt(time);
            rank = rank.blend(rank.add(1f), earlier);
            weight = weight.blend(weight.mul(fromArray(F, discount, other)), earlier);
        }
        weight = weight.blend(0f, rank.compare(GE, model.collidingCount)).blend(1f, time.eq(0f));
        weight.fma(fromArray(F, own.pushX, at), fromArray(F, own.ax, 0)).intoArray(own.ax, 0);
        weight.fma(fromArray(F, own.pushY, at), fromArray(F, own.ay, 0)).intoArray(own.ay, 0);
    }

    @Override
    void limitEvasion() {
        var x = fromArray(F, own.ax, 0);
        var y = fromArray(F, own.ay, 0);
        var most = fromArray(F, maxAccel, 0);
        var length = x.fma(x, y.mul(y)).sqrt();
        var scale = broadcast(F, 1f).blend(most.div(length), most.lt(length));
        x.mul(scale).intoArray(own.ax, 0);
        y.mul(scale).intoArray(own.ay, 0);
    }
}
