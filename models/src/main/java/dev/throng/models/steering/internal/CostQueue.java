package dev.throng.models.steering.internal;

import java.util.Arrays;

/** Numbers in order of their costs, and of their own size where those are equal. One may be in it several times. */
final class CostQueue {
    private long[] heap = new long[64];
    private int size;

    boolean isEmpty() {
        return size == 0;
    }

    /** Neither may be negative. */
    void add(int number, float cost) {
        if (++size == heap.length) {
            heap = Arrays.copyOf(heap, 2 * size);
        }
        long entry = (long) Float.floatToRawIntBits(cost) << 32 | number;
        int hole = size;
        for (; hole > 1 && heap[hole / 2] > entry; hole /= 2) {
            heap[hole] = heap[hole / 2];
        }
        heap[hole] = entry;
    }

    float leastCost() {
        return Float.intBitsToFloat((int) (heap[1] >>> 32));
    }

    int remove() {
        int least = (int) heap[1];
        long moved = heap[size--];
        int hole = 1;
        while (2 * hole <= size) {
            int child = 2 * hole < size && heap[2 * hole + 1] < heap[2 * hole] ? 2 * hole + 1 : 2 * hole;
            if (moved <= heap[child]) {
                break;
            }
            heap[hole] = heap[child];
            hole = child;
        }
        heap[hole] = moved;
        return least;
    }
}
