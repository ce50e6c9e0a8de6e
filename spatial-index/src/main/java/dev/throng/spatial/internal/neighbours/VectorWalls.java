package dev.throng.spatial.internal.neighbours;

import static dev.throng.store.internal.VectorLanes.F;
import static dev.throng.store.internal.VectorLanes.I;
import static dev.throng.store.internal.VectorLanes.W;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.NE;

import com.carrotsearch.hppc.IntArrayList;
import dev.throng.spatial.internal.walls.WallIndex;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;

/** The walls around a block: which neighbours they hide, and where each is nearest. Follows {@link Sight}. */
final class VectorWalls {
    private final VectorOwn own;
    private final IntArrayList faces = new IntArrayList(64);
    private final Box searched = new Box();
    private final Box wanted = new Box();
    private boolean searchedForBlock;

    // The agents, and the candidates behind it, in the frame of one wall.
    private final float[] side = new float[W];
    private final float[] along = new float[W];
    private final float[] behindSide = new float[Keys.SLOTS + W];
    private final float[] behindAlong = new float[behindSide.length];
    private final int[] behindSlot = new int[behindSide.length];

    VectorWalls(VectorOwn own) {
        this.own = own;
    }

    void startBlock() {
        searchedForBlock = false;
    }

    /** Finds the faces that may matter in a box, and returns how many. */
    int search(WallIndex walls, Box box) {
        boolean covered = searchedForBlock
                && searched.minX <= box.minX
                && searched.maxX >= box.maxX
                && searched.minY <= box.minY
                && searched.maxY >= box.maxY;
        if (!covered) {
            searched.minX = box.minX;
            searched.maxX = box.maxX;
            searched.minY = box.minY;
            searched.maxY = box.maxY;
            searchedForBlock = true;
            float padding = Sight.PADDING;
            walls.query(
                    box.minX - padding,
                    box.minY - padding,
                    box.maxX + padding,
                    box.maxY + padding,
                    own.minZ,
                    own.maxZ,
                    faces);
        }
        return faces.size();
    }

    /** Erases the keys of candidates that a wall of the last search hides. */
    void hide(WallIndex walls, VectorCandidates candidates, int[] keys) {
        for (int i = 0; i < faces.size(); i++) {
            int face = faces.get(i);
            long lanes = enterFrame(walls, face);
            if ((lanes &= lanesInFront()) != 0) {
                eraseShadow(lanes, walls.length[face], listBehind(walls, face, candidates), keys);
            }
        }
    }

    void stage(WallIndex walls, Neighbourhood block) {
        VectorOwn.keepFirst(block.wallRange, block.size);
        fromArray(F, block.wallRange, 0).intoArray(block.clearance, 0);
        own.surround(block.wallRange, wanted);
        block.reserveWallRows(search(walls, wanted));
        block.wallRows = 0;
        for (int i = 0; i < faces.size(); i++) {
            int face = faces.get(i);
            long lanes = enterFrame(walls, face);
            lanes = lanes == 0 ? 0 : lanesInRange(lanes, walls.length[face], block);
            if (lanes != 0 && (lanes &= ~lanesLeavingCorner(walls, face)) != 0) {
                addRow(walls, face, lanes, block);
            }
        }
    }

    /** Returns the lanes that the face concerns. */
    private long enterFrame(WallIndex walls, int face) {
        var dx = fromArray(F, own.x, 0).sub(walls.ax[face]);
        var dy = fromArray(F, own.y, 0).sub(walls.ay[face]);
        dx.fma(broadcast(F, walls.dirY[face]), dy.mul(-walls.dirX[face])).intoArray(side, 0);
        dx.fma(broadcast(F, walls.dirX[face]), dy.mul(walls.dirY[face])).intoArray(along, 0);
        var z = fromArray(F, own.z, 0);
        return z.compare(GE, walls.zLow[face])
                        .and(z.compare(LE, walls.zHigh[face]))
                        .toLong()
                & IntVector.fromArray(I, own.wallMask, 0)
                        .and(walls.classes[face])
                        .compare(NE, 0)
                        .toLong();
    }

    private long lanesInFront() {
        return fromArray(F, side, 0).compare(GT, Sight.EDGE_ON).toLong();
    }

    private int listBehind(WallIndex walls, int face, VectorCandidates candidates) {
        var dirX = broadcast(F, walls.dirX[face]);
        var dirY = broadcast(F, walls.dirY[face]);
        int behind = 0;
        for (int slot = 0; slot < candidates.count; slot += W) {
            var dx = fromArray(F, candidates.x, slot).sub(walls.ax[face]);
            var dy = fromArray(F, candidates.y, slot).sub(walls.ay[face]);
            var otherSide = dx.fma(dirY, dy.mul(dirX.neg()));
            long lanes = otherSide.lt(0f).toLong() & (1L << Math.min(W, candidates.count - slot)) - 1;
            otherSide.neg().compress(VectorMask.fromLong(F, lanes)).intoArray(behindSide, behind);
            dx.fma(dirX, dy.mul(dirY)).compress(VectorMask.fromLong(F, lanes)).intoArray(behindAlong, behind);
            IntVector.broadcast(I, slot)
                    .addIndex(1)
                    .compress(VectorMask.fromLong(I, lanes))
                    .intoArray(behindSlot, behind);
            behind += Long.bitCount(lanes);
        }
        return behind;
    }

    private void eraseShadow(long lanes, float length, int behind, int[] keys) {
        // NaN fails both comparisons, which keeps the other lanes out without a mask in the loop.
        var ownSide = broadcast(F, Float.NaN).blend(fromArray(F, side, 0), VectorMask.fromLong(F, lanes));
        var ownAlong = fromArray(F, along, 0);
        for (int i = 0; i < behind; i++) {
            var depth = broadcast(F, behindSide[i]);
            var crossing = ownSide.fma(broadcast(F, behindAlong[i]), ownAlong.mul(depth));
            var hidden = crossing.compare(GE, 0f)
                    .and(crossing.compare(LE, ownSide.add(depth).mul(length)));
            int at = behindSlot[i] * W;
            IntVector.fromArray(I, keys, at).blend(Keys.NOBODY, hidden.cast(I)).intoArray(keys, at);
        }
    }

    /** Writes the distances into the next wall row, lowers the clearance, and returns the lanes that face the wall. */
    private long lanesInRange(long concerned, float length, Neighbourhood block) {
        var ownSide = fromArray(F, side, 0);
        var ownAlong = fromArray(F, along, 0);
        var beyond = ownAlong.sub(ownAlong.blend(0f, ownAlong.lt(0f)).blend(length, ownAlong.compare(GT, length)));
        var distance = ownSide.fma(ownSide, beyond.mul(beyond)).sqrt();
        var inRange = distance.lt(fromArray(F, block.wallRange, 0)).and(VectorMask.fromLong(F, concerned));
        var clearance = fromArray(F, block.clearance, 0);
        clearance.blend(distance, distance.lt(clearance).and(inRange)).intoArray(block.clearance, 0);
        distance.intoArray(block.wallDistance, block.wallRows * W);
        return inRange.and(ownSide.compare(GE, 0f)).toLong();
    }

    private long lanesLeavingCorner(WallIndex walls, int face) {
        var ownAlong = fromArray(F, along, 0);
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
        var present = VectorMask.fromLong(F, lanes);
        var ownAlong = fromArray(F, along, 0);
        var beyond = ownAlong.sub(ownAlong.blend(0f, ownAlong.lt(0f)).blend(length, ownAlong.compare(GT, length)));
        var distance = fromArray(F, block.wallDistance, at);
        var touching = distance.lt(Sight.EDGE_ON * Sight.EDGE_ON);
        var outward = fromArray(F, side, 0).div(distance).blend(1f, touching);
        var onward = beyond.div(distance).blend(0f, touching);
        var normalX = outward.fma(broadcast(F, walls.dirY[face]), onward.mul(walls.dirX[face]));
        var normalY = outward.fma(broadcast(F, -walls.dirX[face]), onward.mul(walls.dirY[face]));
        broadcast(F, Neighbourhood.ABSENT).blend(distance, present).intoArray(block.wallDistance, at);
        broadcast(F, 0f).blend(normalX, present).intoArray(block.wallNormalX, at);
        broadcast(F, 0f).blend(normalY, present).intoArray(block.wallNormalY, at);
    }
}
