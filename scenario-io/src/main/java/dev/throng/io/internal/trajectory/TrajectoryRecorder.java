package dev.throng.io.internal.trajectory;

import dev.throng.Simulation;
import dev.throng.io.InputException;
import dev.throng.io.internal.run.RunObserver;
import dev.throng.io.internal.run.RunSummary;
import dev.throng.io.internal.text.TextFiles;
import dev.throng.kernel.World;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Takes frames from a run, and writes each on another thread while the next steps go on. */
public final class TrajectoryRecorder implements RunObserver {
    /** Keeps a rounding error from putting a frame off by a step. */
    private static final double TOLERANCE = 1e-6;

    private final World world;
    private final TrajectoryWriter writer;
    private final double stepsPerFrame;
    private final Frame[] frames;
    private final ExecutorService background = Executors.newSingleThreadExecutor(
            Thread.ofPlatform().name("throng-trajectory").daemon().factory());
    private CompletableFuture<?> writing = CompletableFuture.completedFuture(null);
    private long framesTaken;

    /** Takes a frame now, and then on the first step at or after each multiple of {@code interval} seconds. */
    public TrajectoryRecorder(World world, TrajectoryWriter writer, double interval) {
        this.world = world;
        this.writer = writer;
        stepsPerFrame = Math.max(1, interval / world.timeStep());
        frames = new Frame[] {new Frame(world, writer.extraColumns()), new Frame(world, writer.extraColumns())};
    }

    /** Records in the format that the extension names. Without {@code overwrite}, only a trajectory is replaced. */
    public static TrajectoryRecorder open(Path file, Simulation simulation, double interval, boolean overwrite) {
        return open(file, TrajectoryFormat.of(file), simulation, interval, overwrite);
    }

    public static TrajectoryRecorder open(
            Path file, TrajectoryFormat format, Simulation simulation, double interval, boolean overwrite) {
        World world = simulation.world();
        try {
            if (!overwrite && Files.isRegularFile(file) && Files.size(file) > 0 && !format.isTrajectory(file)) {
                throw new InputException(
                        file, 0, "this file exists and is no trajectory; choose another name, or add --overwrite");
            }
            Path folder = file.toAbsolutePath().getParent();
            if (folder != null && !Files.exists(folder)) {
                Files.createDirectories(folder);
            }
            return new TrajectoryRecorder(
                    world, format.open(file, simulation, Math.max(interval, world.timeStep())), interval);
        } catch (IOException e) {
            throw new InputException(file, 0, "cannot write the file: " + TextFiles.reason(e));
        }
    }

    @Override
    public void observe() throws IOException {
        if (world.step() < framesTaken * stepsPerFrame - TOLERANCE) {
            return;
        }
        Frame frame = frames[(int) (framesTaken++ % frames.length)];
        frame.capture(world);
        awaitWriter();
        writing = CompletableFuture.runAsync(() -> write(frame), background);
    }

    @Override
    public void finish(RunSummary summary) throws IOException {
        awaitWriter();
    }

    @Override
    public void close() throws IOException {
        background.close();
        writer.close();
    }

    private void write(Frame frame) {
        frame.sortById();
        try {
            writer.write(frame);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void awaitWriter() throws IOException {
        try {
            writing.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof UncheckedIOException failure) {
                throw new IOException(
                        "cannot write the trajectory: " + TextFiles.reason(Objects.requireNonNull(failure.getCause())),
                        e);
            }
            throw e;
        }
    }
}
