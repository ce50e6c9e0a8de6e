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

    private VectorLanes() {}
}
