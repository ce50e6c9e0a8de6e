package dev.throng.studies.internal.observed;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import dev.throng.Simulation;
import dev.throng.io.internal.picture.DensityMaps;
import dev.throng.io.internal.picture.Sheets;
import dev.throng.io.internal.trajectory.Channel;
import dev.throng.io.internal.trajectory.Frame;
import dev.throng.io.internal.trajectory.FrameSource;
import dev.throng.kernel.Bodies;
import dev.throng.kernel.Stage;
import dev.throng.kernel.World;
import dev.throng.kernel.element.Point;
import dev.throng.kernel.internal.Engine;
import dev.throng.kernel.internal.EngineSettings;
import dev.throng.models.measures.Measurements;
import dev.throng.models.measures.internal.Survey;
import dev.throng.models.navigation.internal.MeshGround;
import dev.throng.spatial.internal.mesh.NavMesh;
import dev.throng.store.IntColumn;
import dev.throng.studies.internal.results.Crowd;
import java.io.IOException;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Plays real tracks in a world that has nothing but the measures of a simulation. Somebody who is missing from some
 * frames stays where they were last seen.
 */
public final class Replay implements AutoCloseable {
    private final Tracks tracks;
    private final Engine engine;
    private final Crowd crowd;
    private final @Nullable NavMesh mesh;
    private final IntColumn cell;
    private final IntIntHashMap ownIds = new IntIntHashMap();
    private final IntArrayList fileIds = new IntArrayList();
    private @Nullable FrameWindow due;
    private long points;
    private long pointsOffTheFloor;

    /** The simulation gives its floors, exits, lines and areas; its scenario must have measures. It is not stepped. */
    public Replay(Simulation simulation, Tracks tracks) {
        this.tracks = tracks;
        World site = simulation.world();
        MeshGround ground = MeshGround.find(site);
        mesh = ground == null || ground.isOpenPlane() ? null : ground.mesh();
        engine = new Engine(new EngineSettings(
                tracks.info().interval(), 0, 1, site.vectorized(), false, new ConcurrentHashMap<>()));
        engine.setOrigin(site.originX(), site.originY());
        cell = engine.intColumn("cell", NavMesh.NONE);
        // In the observe stage the clock shows the frame's time, which those who appear must take as their start.
        engine.addSerialSystem(Stage.OBSERVE, "replay", this::showDueFrame);
        Survey survey = Survey.of(site).repeatIn(engine);
        engine.installed();
        Sheets sheets = new Sheets(simulation, tracks.bounds(site));
        crowd = new Crowd(survey, new DensityMaps(engine, sheets, row -> sheets.ofCell(cell.get(row))));
    }

    /** Valid until the replay is closed. */
    public Crowd crowd() {
        return crowd;
    }

    public Measurements measurements() {
        return crowd.survey();
    }

    /** The file's id of somebody whom the measures know by their order of appearance. */
    public int fileId(int id) {
        return fileIds.get(id);
    }

    /** Of all positions, the share that lie on no floor. */
    public double shareOffTheFloor() {
        return (double) pointsOffTheFloor / points;
    }

    /** Plays all frames; call it once. */
    public Replay play() throws IOException {
        try (FrameSource source = tracks.open()) {
            FrameWindow window = new FrameWindow(source);
            while (window.advance()) {
                long step = Math.round((window.frame().time() - tracks.start()) / engine.timeStep());
                while (engine.step() < step - 1) {
                    engine.advance();
                }
                due = window;
                if (step > engine.step()) {
                    engine.advance();
                } else if (window.frame().count() > 0) {
                    showDueFrame();
                    engine.start();
                    engine.removeMarked();
                }
                due = null;
            }
        }
        return this;
    }

    @Override
    public void close() {
        engine.close();
    }

    private void showDueFrame() {
        if (due == null) {
            return;
        }
        Frame frame = due.frame();
        Bodies bodies = engine.bodies();
        for (int i = 0; i < frame.count(); i++) {
            float x = (float) (frame.x(i) - engine.originX());
            float y = (float) (frame.y(i) - engine.originY());
            boolean isNew = !ownIds.containsKey(frame.id(i));
            int row = isNew ? engine.addRow(x, y) : engine.rowOf(ownIds.get(frame.id(i)));
            Point velocity = due.velocity(i);
            bodies.x().set(row, x);
            bodies.y().set(row, y);
            bodies.vx().set(row, (float) velocity.x());
            bodies.vy().set(row, (float) velocity.y());
            putOnTheFloor(row, x, y, tracks.info().has(Channel.Z) ? (float) frame.z(i) : Float.NaN);
            if (isNew) {
                ownIds.put(frame.id(i), bodies.id().get(row));
                fileIds.add(frame.id(i));
                engine.entered(row);
            }
            if (tracks.endsAt(frame.id(i), frame.time())) {
                engine.leave(row, 0);
            }
        }
    }

    /** Without a height, on the highest floor. Off all floors, people keep the height that they had. */
    private void putOnTheFloor(int row, float x, float y, float z) {
        points++;
        if (mesh == null) {
            return;
        }
        int found = mesh.locate(x, y, z);
        if (found == NavMesh.NONE) {
            pointsOffTheFloor++;
        } else {
            cell.set(row, found);
            engine.bodies().z().set(row, mesh.height(found, x, y));
        }
    }
}
