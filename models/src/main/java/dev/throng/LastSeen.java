package dev.throng;

import com.carrotsearch.hppc.FloatArrayList;
import com.carrotsearch.hppc.IntArrayList;
import dev.throng.kernel.Bodies;
import dev.throng.kernel.World;
import dev.throng.store.FloatColumn;
import java.util.Arrays;

/** Where those who left in the last step were, so that a host can step and then draw without asking who is left. */
final class LastSeen {
    static final int X = 0, Y = 1, Z = 2, VX = 3, VY = 4;
    private static final int VALUES = 5;

    /** Ascending, as those who leave at the end of a step are announced in that order. */
    private final IntArrayList ids = new IntArrayList(64);

    private final FloatArrayList values = new FloatArrayList(64 * VALUES);
    private boolean recording;

    static FloatColumn column(Bodies bodies, int value) {
        return switch (value) {
            case X -> bodies.x();
            case Y -> bodies.y();
            case Z -> bodies.z();
            case VX -> bodies.vx();
            default -> bodies.vy();
        };
    }

    void follow(World world) {
        forget();
        world.onLeave(row -> {
            if (recording) {
                ids.add(world.bodies().id().get(row));
                for (int value = 0; value < VALUES; value++) {
                    values.add(column(world.bodies(), value).get(row));
                }
            }
        });
    }

    void startRecording() {
        forget();
        recording = true;
    }

    /** Those whom the host removes between steps are simply gone. */
    void stopRecording() {
        recording = false;
    }

    boolean has(int id) {
        return indexOf(id) >= 0;
    }

    float get(int id, int value) {
        return values.get(indexOf(id) * VALUES + value);
    }

    private int indexOf(int id) {
        return Arrays.binarySearch(ids.buffer, 0, ids.size(), id);
    }

    private void forget() {
        ids.elementsCount = 0;
        values.elementsCount = 0;
    }
}
