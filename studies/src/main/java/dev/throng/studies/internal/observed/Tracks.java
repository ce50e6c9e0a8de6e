package dev.throng.studies.internal.observed;

import com.carrotsearch.hppc.IntDoubleHashMap;
import dev.throng.io.InputException;
import dev.throng.io.internal.trajectory.Frame;
import dev.throng.io.internal.trajectory.FrameSource;
import dev.throng.io.internal.trajectory.TrackInfo;
import dev.throng.kernel.World;
import dev.throng.spatial.Bounds;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Envelope;

/** A trajectory that has been read through once, so that its faults are known and where each person's track ends. */
public final class Tracks {
    /** More frames than this between the first and the last means that a time is wrong. */
    private static final double MOST_FRAMES = 2e7;

    private final Supplier<FrameSource> opener;
    private final IntDoubleHashMap lastSeen = new IntDoubleHashMap();
    private final Envelope extent = new Envelope();
    private final TrackInfo info;
    private double start = Double.NaN;

    /** The opener is called again for the second reading. */
    public Tracks(Path file, Supplier<FrameSource> opener) throws IOException {
        this.opener = opener;
        try (FrameSource source = opener.get()) {
            info = source.info();
            for (Frame frame = source.next(); frame != null; frame = source.next()) {
                start = lastSeen.isEmpty() ? frame.time() : start;
                for (int i = 0; i < frame.count(); i++) {
                    lastSeen.put(frame.id(i), frame.time());
                    extent.expandToInclude(frame.x(i), frame.y(i));
                }
                if ((frame.time() - start) / info.interval() > MOST_FRAMES) {
                    throw new InputException(
                            file,
                            0,
                            "frame " + frame.number()
                                    + " comes over 20 million frames after the first; check its time");
                }
            }
        }
        if (lastSeen.isEmpty()) {
            throw new InputException(file, 0, "there is nobody in this trajectory");
        }
    }

    /** The file's time at its first person, which is time 0 for the measures. */
    public double start() {
        return start;
    }

    TrackInfo info() {
        return info;
    }

    FrameSource open() {
        return opener.get();
    }

    boolean endsAt(int id, double time) {
        return lastSeen.get(id) <= time;
    }

    /** In metres from a world's origin. */
    Bounds bounds(World world) {
        return new Bounds(
                extent.getMinX() - world.originX() - 1,
                extent.getMinY() - world.originY() - 1,
                extent.getMaxX() - world.originX() + 1,
                extent.getMaxY() - world.originY() + 1);
    }
}
