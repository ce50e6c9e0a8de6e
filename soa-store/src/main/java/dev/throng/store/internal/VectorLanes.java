package dev.throng.store.internal;

import java.nio.ByteOrder;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/** The one vector shape of this JVM. Species must be constants, or every vector becomes an object. */
public final class VectorLanes {
    /** Floats; never more than 16 lanes, which is what the columns are padded for. */
    public static final VectorSpecies<Float> F =
            FloatVector.SPECIES_PREFERRED.length() > 16 ? FloatVector.SPECIES_512 : FloatVector.SPECIES_PREFERRED;

    /** Integers, with as many lanes. */
    public static final VectorSpecies<Integer> I = IntVector.SPECIES_PREFERRED.withShape(F.vectorShape());

    /** The number of lanes. */
    public static final int W = F.length();

    /** The byte order of the columns. */
    public static final ByteOrder ORDER = ByteOrder.nativeOrder();

    /** In an array, so that the compiler cannot know its value. */
    private static final long[] ALL_BITS = {-1L};

    private VectorLanes() {}

    /**
     * The same bits; pass every argument of {@code VectorMask.fromLong} through it. When JDK 25's optimizing compiler
     * sees them come straight from {@code toLong}, perhaps by inlining, it drops the round trip, and under AVX2 the mask
     * that is left reads as empty.
     */
    public static long laneBits(long bits) {
        return W == 16 ? bits : bits & ALL_BITS[0];
    }
}
