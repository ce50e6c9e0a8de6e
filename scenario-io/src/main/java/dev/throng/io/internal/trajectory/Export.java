package dev.throng.io.internal.trajectory;

import dev.throng.io.InputException;
import dev.throng.io.internal.text.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Writes a trajectory that has been read in another format. */
public final class Export {
    /** Of an interval: enough for times that were rounded to hundredths of a second. */
    private static final double UNEVENNESS = 0.15;

    private static final double OVERLAP_SQUARE_METRES = 1;

    private Export() {}

    /** Returns the number of frames. The file appears, or replaces an older one, only once it is whole. */
    public static long write(FrameSource source, Path file, Consumer<String> warnings) throws IOException {
        TrajectoryFormat format = TrajectoryFormat.of(file);
        FrameSource completed = DerivedMotion.of(source, format.channels());
        warnOfStackedFloors(format, source.info(), file, warnings);
        Path partial = file.resolveSibling(
                file.getFileName() + "." + ProcessHandle.current().pid() + ".partial");
        try {
            makeFolderOf(file);
            long frames;
            try (TrajectoryWriter writer = format.write(partial, completed.info())) {
                frames = copy(completed, writer, format, file);
            }
            Files.move(partial, file, StandardCopyOption.REPLACE_EXISTING);
            return frames;
        } catch (IOException e) {
            throw failure(file, e);
        } finally {
            if (Files.exists(partial)) {
                Files.delete(partial);
            }
        }
    }

    private static long copy(FrameSource source, TrajectoryWriter writer, TrajectoryFormat format, Path file)
            throws IOException {
        double interval = source.info().interval();
        double firstLag = 0;
        long frames = 0;
        for (Frame frame = source.next(); frame != null; frame = source.next()) {
            double lag = frame.time() - frame.number() * interval;
            firstLag = frames++ == 0 ? lag : firstLag;
            if (format.countsFrames() && Math.abs(lag - firstLag) > UNEVENNESS * interval) {
                throw new InputException(
                        file,
                        0,
                        String.format(
                                Locale.ROOT,
                                "this format needs evenly spaced frames, but the one at %.3f s is out of step;"
                                        + " write .csv or .parquet instead",
                                frame.time()));
            }
            writer.write(frame);
        }
        return frames;
    }

    /** People above each other would count as one dense crowd. */
    static void warnOfStackedFloors(TrajectoryFormat format, TrackInfo info, Path file, Consumer<String> warnings) {
        if (!format.isFlat() || info.plan().floors().size() < 2) {
            return;
        }
        List<Geometry> outlines =
                info.plan().floors().stream().map(Plan.Floor::outline).toList();
        double total = outlines.stream().mapToDouble(Geometry::getArea).sum();
        if (total - OverlayNGRobust.union(outlines).getArea() > OVERLAP_SQUARE_METRES) {
            warnings.accept("floors lie above each other, and tools that read " + file.getFileName()
                    + " will see them as one; `convert --floor NAME` writes a single floor of a recording");
        }
    }

    static void makeFolderOf(Path file) throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        if (folder != null && !Files.exists(folder)) {
            Files.createDirectories(folder);
        }
    }

    static IOException failure(Path file, IOException cause) {
        return new IOException("cannot write " + file + ": " + TextFiles.reason(cause), cause);
    }
}
