package dev.throng.spatial.internal.walls;

import com.carrotsearch.hppc.FloatArrayList;
import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.Comparator;

/** Builds the binary tree of a {@link WallIndex} by splitting the faces along their widest spread, in place. */
final class FaceTree {
    /** Floats in a box: least and greatest x, y and z. */
    static final int BOX = 6;

    private static final int FACES_PER_LEAF = 4;

    final FloatArrayList boxes = new FloatArrayList();
    final IntArrayList after = new IntArrayList();
    final IntArrayList firstFace = new IntArrayList();
    private final Face[] faces;

    FaceTree(Face[] faces) {
        this.faces = faces;
        if (faces.length > 0) {
            build(0, faces.length);
        }
        firstFace.add(faces.length);
    }

    private void build(int from, int to) {
        int node = after.size();
        after.add(0);
        firstFace.add(from);
        addBox(from, to);
        if (to - from > FACES_PER_LEAF) {
            int axis = widestAxis(from, to);
            Arrays.sort(faces, from, to, Comparator.comparingDouble(face -> face.middle(axis)));
            // At a power of two, so that the groups of the wide tree are subtrees of this one.
            int middle = from + Integer.highestOneBit(to - from - 1);
            build(from, middle);
            build(middle, to);
        }
        after.set(node, after.size());
    }

    private void addBox(int from, int to) {
        float far = Float.MAX_VALUE;
        float[] box = {far, -far, far, -far, far, -far};
        for (int i = from; i < to; i++) {
            Face face = faces[i];
            box[0] = Math.min(box[0], Math.min(face.ax(), face.bx()));
            box[1] = Math.max(box[1], Math.max(face.ax(), face.bx()));
            box[2] = Math.min(box[2], Math.min(face.ay(), face.by()));
            box[3] = Math.max(box[3], Math.max(face.ay(), face.by()));
            box[4] = Math.min(box[4], face.wall().zLow());
            box[5] = Math.max(box[5], face.wall().zHigh());
        }
        boxes.add(box, 0, BOX);
    }

    private int widestAxis(int from, int to) {
        int widest = 0;
        float widestSpread = -1;
        for (int axis = 0; axis < 3; axis++) {
            float min = Float.MAX_VALUE;
            float max = -Float.MAX_VALUE;
            for (int i = from; i < to; i++) {
                min = Math.min(min, faces[i].middle(axis));
                max = Math.max(max, faces[i].middle(axis));
            }
            if (max - min > widestSpread) {
                widest = axis;
                widestSpread = max - min;
            }
        }
        return widest;
    }
}
