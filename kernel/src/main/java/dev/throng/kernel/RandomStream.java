package dev.throng.kernel;

/**
 * Random numbers that are a function of the seed, a purpose and two counters, usually an agent's id and the step. No
 * draw changes another, so neither threads nor the order of agents matter.
 */
public final class RandomStream {
    private static final long GOLDEN = 0x9E3779B97F4A7C15L;

    private final long key;

    /** Streams with different seeds or purposes are independent. */
    public RandomStream(long seed, String purpose) {
        long mixed = mix(seed + GOLDEN);
        for (int i = 0; i < purpose.length(); i++) {
            mixed = mix(mixed + GOLDEN + purpose.charAt(i));
        }
        key = mixed;
    }

    /** 64 random bits. */
    public long bits(long who, long when) {
        return mix(mix(key + GOLDEN * who) + GOLDEN * when);
    }

    /** From 0 up to, but never, 1. */
    public double uniform(long who, long when) {
        return (bits(who, when) >>> 11) * 0x1p-53;
    }

    /** Normal with mean 0 and deviation 1, by the polar method. */
    public double normal(long who, long when) {
        for (long bits = bits(who, when); ; bits = mix(bits + GOLDEN)) {
            double u = (int) bits * 0x1p-31;
            double v = (int) (bits >>> 32) * 0x1p-31;
            double square = u * u + v * v;
            if (square < 1 && square > 0) {
                return u * Math.sqrt(-2 * StrictMath.log(square) / square);
            }
        }
    }

    /** Stafford's variant 13 of the MurmurHash3 finalizer. */
    private static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }
}
