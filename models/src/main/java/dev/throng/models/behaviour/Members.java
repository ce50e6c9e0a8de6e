package dev.throng.models.behaviour;

import dev.throng.kernel.Access;
import java.util.function.IntConsumer;

/**
 * The agents to whom a modifier applies: those in a state, those of a group, or everybody. Agents that were given a
 * fixed preferred velocity are left out. Throng implements it.
 */
public interface Members {
    /**
     * The members among up to 64 rows before {@code end}. Bit i stands for the row {@code first + i}, and
     * {@code first} must be a multiple of 16.
     */
    long among(int first, int end);

    boolean contains(int row);

    /** The columns that {@link #among} and {@link #contains} read. Add a system's own to it. */
    Access access();

    /** Unique to this use of the modifier; start the names of random streams with it. */
    String purpose();

    /** Calls back, on the stepping thread, with the row of an agent that has entered the state, group or world. */
    void onJoin(IntConsumer listener);

    /** Likewise for one that leaves it. */
    void onPart(IntConsumer listener);
}
