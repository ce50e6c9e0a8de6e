package dev.throng.models.avoidance.internal.speed;

import static dev.throng.models.avoidance.internal.speed.ScalarSpeed.ASIDE_SPEED;
import static dev.throng.models.avoidance.internal.speed.ScalarSpeed.OVERLAPPING;
import static dev.throng.models.avoidance.internal.speed.ScalarSpeed.PARTING_SPEED;
import static dev.throng.models.avoidance.internal.speed.ScalarSpeed.SKIN;
import static dev.throng.store.internal.VectorLanes.F;
import static dev.throng.store.internal.VectorLanes.W;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;

import dev.throng.spatial.internal.neighbours.Neighbourhood;

/** The last steps of {@link VectorSpeed}, which keep bodies out of each other and out of walls. */
final class VectorContacts {
    private final SpeedColumns columns;
    private final VectorOwnValues own;
    private final Encounters met;

    VectorContacts(SpeedColumns columns, VectorOwnValues own, Encounters met) {
        this.columns = columns;
        this.own = own;
        this.met = met;
    }

    /** Corrects the velocities in the block's result. */
    void resolve(Neighbourhood block) {
        slideAlongNeighbours(block);
        slideAlongWalls(block, -ASIDE_SPEED);
        if (closesTooFast(block)) {
            glanceOff(block);
            stopShort(block);
        }
        limitSpeed(block);
    }

    private void slideAlongNeighbours(Neighbourhood block) {
        var x = fromArray(F, block.resultX, 0);
        var y = fromArray(F, block.resultY, 0);
        for (int at = (block.rows - 1) * W; at >= 0; at -= W) {
            var ux = fromArray(F, met.towardsX, at);
            var uy = fromArray(F, met.towardsY, at);
            var allowed = fromArray(F, met.gap, at).sub(SKIN).mul(columns.closingRate);
            var spare = allowed.blend(-ASIDE_SPEED, allowed.lt(-ASIDE_SPEED)).sub(x.fma(ux, y.mul(uy)));
            spare = spare.blend(0f, spare.compare(GT, 0f));
            x = spare.fma(ux, x);
            y = spare.fma(uy, y);
        }
        x.intoArray(block.resultX, 0);
        y.intoArray(block.resultY, 0);
    }

    void slideAlongWalls(Neighbourhood block, float leastAllowed) {
        var x = fromArray(F, block.resultX, 0);
        var y = fromArray(F, block.resultY, 0);
        var radius = fromArray(F, own.radius, 0);
        for (int at = 0; at < block.wallRows * W; at += W) {
            var nx = fromArray(F, block.wallNormalX, at);
            var ny = fromArray(F, block.wallNormalY, at);
            var allowed = fromArray(F, block.wallDistance, at).sub(radius).mul(columns.wallClosingRate);
            var excess = x.fma(nx, y.fma(ny, allowed.blend(leastAllowed, allowed.lt(leastAllowed))))
                    .neg();
            excess = excess.blend(0f, excess.lt(0f));
            x = excess.fma(nx, x);
            y = excess.fma(ny, y);
        }
        x.intoArray(block.resultX, 0);
        y.intoArray(block.resultY, 0);
    }

    private boolean closesTooFast(Neighbourhood block) {
        var x = fromArray(F, block.resultX, 0);
        var y = fromArray(F, block.resultY, 0);
        long lanes = 0;
        for (int at = 0; at < block.rows * W; at += W) {
            var closing = x.fma(fromArray(F, met.towardsX, at), y.mul(fromArray(F, met.towardsY, at)));
            lanes |= fromArray(F, met.gap, at)
                    .mul(columns.safeClosingRate)
                    .lt(closing)
                    .toLong();
        }
        return lanes != 0;
    }

    private void glanceOff(Neighbourhood block) {
        var x = fromArray(F, block.resultX, 0);
        var y = fromArray(F, block.resultY, 0);
        for (int at = (block.rows - 1) * W; at >= 0; at -= W) {
            var ux = fromArray(F, met.towardsX, at);
            var uy = fromArray(F, met.towardsY, at);
            var gap = fromArray(F, met.gap, at);
            var closing = x.fma(ux, y.mul(uy));
            var allowed = gap.blend(0f, gap.lt(0f)).mul(columns.safeClosingRate);
            var change = broadcast(F, 0f)
                    .blend(
                            allowed.sub(closing).sub(PARTING_SPEED),
                            allowed.lt(closing).and(gap.compare(GT, OVERLAPPING)));
            x = change.fma(ux, x);
            y = change.fma(uy, y);
        }
        x.intoArray(block.resultX, 0);
        y.intoArray(block.resultY, 0);
    }

    private void stopShort(Neighbourhood block) {
        var x = fromArray(F, block.resultX, 0);
        var y = fromArray(F, block.resultY, 0);
        var scale = broadcast(F, 1f);
        for (int at = 0; at < block.rows * W; at += W) {
            var gap = fromArray(F, met.gap, at);
            var closing = x.fma(fromArray(F, met.towardsX, at), y.mul(fromArray(F, met.towardsY, at)));
            var allowed = gap.blend(0f, gap.lt(0f)).mul(columns.safeClosingRate);
            var share = allowed.div(closing);
            scale = scale.blend(
                    share, allowed.lt(closing).and(gap.compare(GT, OVERLAPPING)).and(share.lt(scale)));
        }
        x.mul(scale).intoArray(block.resultX, 0);
        y.mul(scale).intoArray(block.resultY, 0);
    }

    private void limitSpeed(Neighbourhood block) {
        var x = fromArray(F, block.resultX, 0);
        var y = fromArray(F, block.resultY, 0);
        var speed = x.fma(x, y.mul(y)).sqrt();
        var most = fromArray(F, own.maxSpeed, 0);
        var scale = broadcast(F, 1f).blend(most.div(speed), most.lt(speed));
        x.mul(scale).add(0f).intoArray(block.resultX, 0);
        y.mul(scale).add(0f).intoArray(block.resultY, 0);
    }
}
