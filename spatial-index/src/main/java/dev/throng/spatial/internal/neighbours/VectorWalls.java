package dev.throng.spatial.internal.neighbours;

import static dev.throng.store.internal.VectorLanes.F;
import static dev.throng.store.internal.VectorLanes.W;
import static dev.throng.store.internal.VectorLanes.laneBits;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;

import dev.throng.spatial.internal.walls.VectorWallQuery;
import dev.throng.spatial.internal.walls.WallIndex;
import jdk.incubator.vector.VectorMask;

/** Stages the walls near a block: where each is nearest to each lane. Corners follow {@link Sight}. */
final class VectorWalls {
    private final VectorOwn own;
    private final VectorWallFrame frame;
    private final VectorWallQuery faces = new VectorWallQuery();
    private final Box box = new Box();

    VectorWalls(VectorOwn own) {
        this.own = own;
        frame = new VectorWallFrame(own);
    }

    void stage(WallIndex walls, Neighbourhood block) {
        VectorOwn.keepFirst(block.wallRange, block.size);
        fromArray(F, block.wallRange, 0).intoArray(block.clearance, 0);
        own.surround(block.wallRange, box);
        int count = faces.find(walls, box, own.box, false);
        block.reserveWallRows(count);
        block.wallRows = 0;
        for (int i = 0; i < count; i++) {
            int face = faces.face(i);
            long lanes = frame.enter(walls, face, -Sight.EDGE_ON);
            lanes = lanes == 0 ? 0 : lanesInRange(lanes, walls.length[face], block);
            if (lanes != 0 && (lanes &= ~lanesLeavingCorner(walls, face)) != 0) {
                addRow(walls, face, lanes, block);
            }
        }
    }

    /** Writes the distances into the next wall row, lowers the clearance, and returns the lanes that face the wall. */
    private long lanesInRange(long concerned, float length, Neighbourhood block) {
        var ownSide = fromArray(F, frame.side, 0);
        var ownAlong = fromArray(F, frame.along, 0);
        var beyond = ownAlong.sub(ownAlong.blend(0f, ownAlong.lt(0f)).blend(length, ownAlong.compare(GT, length)));
        var distance = ownSide.fma(ownSide, beyond.mul(beyond)).sqrt();
        var inRange = distance.lt(fromArray(F, block.wallRange, 0)).and(VectorMask.fromLong(F, laneBits(concerned)));
        var clearance = fromArray(F, block.clearance, 0);
        clearance.blend(distance, distance.lt(clearance).and(inRange)).intoArray(block.clearance, 0);
        distance.intoArray(block.wallDistance, block.wallRows * W);
        return inRange.and(ownSide.compare(GE, 0f)).toLong();
    }

    private long lanesLeavingCorner(WallIndex walls, int face) {
        var ownAlong = fromArray(F, frame.along, 0);
        long pastEnd = ownAlong.compare(GE, walls.length[face]).toLong();
        long beforeStart = ownAlong.compare(LE, 0f).toLong();
        int next = walls.next[face];
        int previous = walls.previous[face];
        long toNext = pastEnd == 0 || next < 0 ? 0 : pastEnd & lanesFacing(walls, next, Float.POSITIVE_INFINITY);
        return beforeStart == 0 || previous < 0
                ? toNext
                : toNext | (beforeStart & lanesFacing(walls, previous, walls.length[previous]));
    }

    private long lanesFacing(WallIndex walls, int face, float alongBelow) {
        var dx = fromArray(F, own.x, 0).sub(walls.ax[face]);
        var dy = fromArray(F, own.y, 0).sub(walls.ay[face]);
        return dx.fma(broadcast(F, walls.dirY[face]), dy.mul(-walls.dirX[face]))
                .compare(GE, 0f)
                .and(dx.fma(broadcast(F, walls.dirX[face]), dy.mul(walls.dirY[face]))
                        .lt(alongBelow))
                .toLong();
    }

    private void addRow(WallIndex walls, int face, long lanes, Neighbourhood block) {
        int at = block.wallRows * W;
        block.wallFace[block.wallRows++] = face;
        float length = walls.length[face];
        var present = VectorMask.fromLong(F, laneBits(lanes));
        var ownAlong = fromArray(F, frame.along, 0);
        var beyond = ownAlong.sub(ownAlong.blend(0f, ownAlong.lt(0f)).blend(length, ownAlong.compare(GT, length)));
        var distance = fromArray(F, block.wallDistance, at);
        var touching = distance.lt(Sight.EDGE_ON * Sight.EDGE_ON);
        var outward = fromArray(F, frame.side, 0).div(distance).blend(1f, touching);
        var onward = beyond.div(distance).blend(0f, touching);
        var normalX = outward.fma(broadcast(F, walls.dirY[face]), onward.mul(walls.dirX[face]));
        var normalY = outward.fma(broadcast(F, -walls.dirX[face]), onward.mul(walls.dirY[face]));
        broadcast(F, Neighbourhood.ABSENT).blend(distance, present).intoArray(block.wallDistance, at);
        broadcast(F, 0f).blend(normalX, present).intoArray(block.wallNormalX, at);
        broadcast(F, 0f).blend(normalY, present).intoArray(block.wallNormalY, at);
    }
}
