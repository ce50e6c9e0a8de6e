package dev.throng.kernel;

/** Something that the members of a group start with. An element of this kind is a key of a group in the file. */
@FunctionalInterface
public interface Trait {
    /**
     * Prepares the trait for one group of one simulation.
     *
     * @param purpose unique to the group; start the names of random streams with it
     */
    Initializer bind(World world, String purpose);

    /** Gives the trait to one new agent. */
    @FunctionalInterface
    interface Initializer {
        /** The agent in {@code row} has its position and is the group's {@code member}th, counting from 0. */
        void apply(int row, int member);
    }
}
