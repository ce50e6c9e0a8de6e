package dev.throng.store.internal;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** Decides once whether vector kernels can run fast here, and says why not. */
public final class Simd {
    private static final int LANES = detect();

    private Simd() {}

    /** Floats per vector, or 1 where only the scalar twins run. */
    public static int lanes() {
        return LANES;
    }

    private static int detect() {
        if (Boolean.getBoolean("throng.scalar")) {
            return 1;
        }
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
            return scalarBecause("the JVM was started without --add-modules jdk.incubator.vector");
        }
        if (!hasOptimizingCompiler()) {
            return scalarBecause("the JVM's optimizing compiler (C2) is switched off");
        }
        return VectorLanes.W >= 4 ? VectorLanes.W : scalarBecause("the processor has no 128-bit vectors");
    }

    private static boolean hasOptimizingCompiler() {
        String mode = System.getProperty("java.vm.info", "");
        if (mode.contains("interpreted mode") || mode.contains("emulated-client")) {
            return false;
        }
        if (ModuleLayer.boot().findModule("jdk.management").isEmpty()) {
            return true;
        }
        try {
            HotSpotDiagnosticMXBean jvm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return jvm != null
                    && jvm.getVMOption("TieredStopAtLevel").getValue().equals("4");
        } catch (IllegalArgumentException notHotSpot) {
            return false;
        }
    }

    private static int scalarBecause(String reason) {
        System.getLogger("dev.throng")
                .log(
                        System.Logger.Level.WARNING,
                        "Throng runs its slower scalar code, with the same results, because " + reason);
        return 1;
    }
}
