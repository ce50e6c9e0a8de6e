package dev.throng.models.behaviour;

import java.util.function.IntPredicate;

/** A question about an agent, asked of up to 64 at a time. Immutable. */
@FunctionalInterface
public interface Condition {
    Test bind(Context context);

    /** The condition in one simulation. */
    @FunctionalInterface
    interface Test {
        /**
         * Returns those of {@code rows} for which the condition holds. Bit i stands for the row {@code first + i}, and
         * {@code first} is a multiple of 16. Several threads call it at once, perhaps twice for one agent in a step,
         * so it must change nothing and read only these rows of the columns that it has
         * {@linkplain Context#reads declared}.
         */
        long holds(int first, long rows);

        /** The agent has entered the state, and has its goal. On the stepping thread. */
        default void enter(int row) {}
    }

    /** A test that asks about one row after the other. */
    static Test eachRow(IntPredicate holds) {
        return (first, rows) -> {
            long found = 0;
            for (long left = rows; left != 0; left &= left - 1) {
                if (holds.test(first + Long.numberOfTrailingZeros(left))) {
                    found |= Long.lowestOneBit(left);
                }
            }
            return found;
        };
    }
}
