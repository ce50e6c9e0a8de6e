package dev.throng.launcher.internal;

import dev.throng.io.Problem;
import dev.throng.io.internal.text.Numbers;
import dev.throng.io.internal.text.Problems;
import dev.throng.io.internal.trajectory.Frame;
import dev.throng.io.internal.trajectory.FrameSource;
import dev.throng.io.internal.trajectory.ReadOptions;
import dev.throng.io.internal.trajectory.TrackInfo;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flags of every command that reads a trajectory. */
public final class TrajectoryOptions {
    @Option(
            names = "--unit",
            paramLabel = "m|cm|mm",
            converter = UnitConverter.class,
            description = "The unit of a trajectory that does not state it.")
    private double metresPerUnit;

    @Option(
            names = "--fps",
            paramLabel = "N",
            converter = RateConverter.class,
            description = "The frames a second of a trajectory that does not state them.")
    private double framesPerSecond;

    private final Set<Problem> shown = new HashSet<>();

    /** Opens a file or a run's folder. Warnings are printed when it is closed, and once however often it is read. */
    public FrameSource open(Path path, PrintWriter messages) {
        Problems problems = new Problems();
        FrameSource source = FrameSource.open(path, new ReadOptions(metresPerUnit, framesPerSecond), problems);
        return new FrameSource() {
            @Override
            public TrackInfo info() {
                return source.info();
            }

            @Override
            public @Nullable Frame next() throws IOException {
                return source.next();
            }

            @Override
            public void close() throws IOException {
                problems.all().stream().filter(shown::add).forEach(messages::println);
                source.close();
            }
        };
    }

    static final class UnitConverter implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            double metres = ReadOptions.metresPer(text);
            if (metres == 0) {
                throw new TypeConversionException(Problems.quote(text) + " is not m, cm or mm");
            }
            return metres;
        }
    }

    static final class RateConverter implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            double rate = Numbers.parse(text);
            if (!(rate > 0)) {
                throw new TypeConversionException(Problems.quote(text) + " is not a number above 0");
            }
            return rate;
        }
    }
}
