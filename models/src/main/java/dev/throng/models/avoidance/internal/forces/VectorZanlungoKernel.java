package dev.throng.models.avoidance.internal.forces;

import static dev.throng.models.avoidance.internal.forces.Approaches.NEVER;
import static dev.throng.spatial.internal.neighbours.Neighbourhood.ABSENT;
import static dev.throng.store.internal.VectorLanes.F;
import static dev.throng.store.internal.VectorLanes.W;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;

import dev.throng.models.avoidance.internal.RightOfWay;
import dev.throng.spatial.internal.neighbours.Neighbourhood;
import dev.throng.spatial.internal.walls.WallIndex;

/** {@link ZanlungoKernel} on vectors. */
final class VectorZanlungoKernel extends ZanlungoKernel {
    VectorZanlungoKernel(ZanlungoModel model) {
        super(model);
    }

    @Override
    void findEarliestNeighbour(Neighbourhood block) {
        var touch = broadcast(F, NEVER);
        var pass = touch;
        for (int at = 0; at < block.rows * W; at += W) {
            var wx = fromArray(F, people.vx, at);
            var wy = fromArray(F, people.vy, at);
            var closest = wx.fma(fromArray(F, block.dx, at), wy.mul(fromArray(F, block.dy, at)))
                    .div(wx.fma(wx, wy.mul(wy)));
            var entry = fromArray(F, people.time, at);
            var present = fromArray(F, block.distanceSquared, at).lt(ABSENT);
            touch = touch.blend(entry, entry.lt(touch));
            pass = pass.blend(
                    closest, closest.compare(GT, 0f).and(closest.lt(pass)).and(present));
        }
        touch.intoArray(collision, 0);
        pass.intoArray(passing, 0);
    }

    @Override
    void aimAtWall(Neighbourhood block, int row, WallIndex faces, int face) {
        int at = row * W;
        var dirX = broadcast(F, faces.dirX[face]);
        var dirY = broadcast(F, faces.dirY[face]);
        var fromX = fromArray(F, x, 0).sub(faces.ax[face]);
        var fromY = fromArray(F, y, 0).sub(faces.ay[face]);
        var vx = fromArray(F, own.vx, 0);
        var vy = fromArray(F, own.vy, 0);
        var radius = fromArray(F, own.radius, 0);
        var side = fromX.fma(dirY, fromY.mul(dirX.neg()));
        var along = fromX.fma(dirX, fromY.mul(dirY));
        var closing = vx.fma(dirY.neg(), vy.mul(dirX));
        var sliding = vx.fma(dirX, vy.mul(dirY));
        var gap = side.sub(radius);
        var wait = broadcast(F, 0f).blend(gap.div(closing), gap.compare(GT, 0f).and(closing.compare(GT, SHORTEST)));
        var place = sliding.fma(wait, along);
        var ahead = place.blend(0f, place.lt(0f))
                .blend(faces.length[face], place.compare(GT, faces.length[face]))
                .sub(along);
        ahead.intoArray(own.pushX, at);
        side.intoArray(own.pushY, at);
        sliding.intoArray(walls.vx, at);
        closing.intoArray(walls.vy, at);
        ahead.fma(ahead, gap.mul(side.add(radius)))
                .blend(ABSENT, fromArray(F, block.wallDistance, at).eq(ABSENT))
                .intoArray(walls.room, at);
    }

    @Override
    void chooseTime(int wallRows) {
        var earliest = fromArray(F, passing, 0);
        for (int at = 0; at < wallRows * W; at += W) {
            var entry = fromArray(F, walls.time, at);
            earliest = earliest.blend(entry, entry.lt(earliest));
        }
        var touch = fromArray(F, collision, 0);
        earliest = earliest.blend(touch, touch.lt(LATEST));
        earliest = earliest.blend(timeStep, earliest.lt(timeStep));
        var meets = earliest.lt(LATEST);
        broadcast(F, 0f).blend(earliest, meets).intoArray(time, 0);
        broadcast(F, 0f)
                .blend(broadcast(F, 1f).div(earliest.mul(fromArray(F, mass, 0))), meets)
                .intoArray(urgency, 0);
    }

    @Override
    void measureNeighbours(Neighbourhood block) {
        var ahead = fromArray(F, time, 0);
        var strength = fromArray(F, urgency, 0).mul(model.agentScale);
        for (int at = 0; at < block.rows * W; at += W) {
            var gx = fromArray(F, people.vx, at)
                    .fma(ahead, fromArray(F, block.dx, at).neg());
            var gy = fromArray(F, people.vy, at)
                    .fma(ahead, fromArray(F, block.dy, at).neg());
            var ux = fromArray(F, own.vx, 0).sub(fromArray(F, block.values[RightOfWay.VX], at));
            var uy = fromArray(F, own.vy, 0).sub(fromArray(F, block.values[RightOfWay.VY], at));
            var apart = gx.fma(gx, gy.mul(gy)).sqrt();
            apart = apart.blend(SHORTEST, apart.lt(SHORTEST));
            var scale = broadcast(F, 1f).div(apart);
            var distance2 = fromArray(F, block.distanceSquared, at);
            var ignored = gx.fma(ux, gy.mul(uy)).compare(GT, RECEDING).or(distance2.eq(ABSENT));
            ux.fma(ux, uy.mul(uy))
                    .sqrt()
                    .blend(PARTING_SPEED, distance2.lt(COINCIDENT_SQUARED))
                    .mul(strength)
                    .blend(0f, ignored)
                    .intoArray(own.weight, at);
            fromArray(F, own.radius, 0)
                    .add(fromArray(F, block.values[RightOfWay.RADIUS], at))
                    .sub(apart)
                    .mul(model.decay)
                    .intoArray(own.exponent, at);
            gx.mul(scale).intoArray(own.pushX, at);
            gy.mul(scale).intoArray(own.pushY, at);
        }
    }

    @Override
    void measureWall(Neighbourhood block, int row, WallIndex faces, int face) {
        int at = row * W;
        var vx = fromArray(F, own.vx, 0);
        var vy = fromArray(F, own.vy, 0);
        var fromX = vx.fma(fromArray(F, time, 0), fromArray(F, x, 0).sub(faces.ax[face]));
        var fromY = vy.fma(fromArray(F, time, 0), fromArray(F, y, 0).sub(faces.ay[face]));
        var along = fromX.fma(broadcast(F, faces.dirX[face]), fromY.mul(faces.dirY[face]));
        along = along.blend(0f, along.lt(0f)).blend(faces.length[face], along.compare(GT, faces.length[face]));
        var gx = along.fma(broadcast(F, -faces.dirX[face]), fromX);
        var gy = along.fma(broadcast(F, -faces.dirY[face]), fromY);
        var apart = gx.fma(gx, gy.mul(gy)).sqrt();
        apart = apart.blend(SHORTEST, apart.lt(SHORTEST));
        var scale = broadcast(F, 1f).div(apart);
        vx.fma(vx, vy.mul(vy))
                .sqrt()
                .mul(fromArray(F, urgency, 0).mul(model.wallScale))
                .blend(0f, fromArray(F, block.wallDistance, at).eq(ABSENT))
                .intoArray(own.weight, at);
        fromArray(F, own.radius, 0).sub(apart).mul(model.decay).intoArray(own.exponent, at);
        gx.mul(scale).intoArray(own.pushX, at);
        gy.mul(scale).intoArray(own.pushY, at);
    }
}
