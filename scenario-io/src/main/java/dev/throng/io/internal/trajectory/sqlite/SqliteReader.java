package dev.throng.io.internal.trajectory.sqlite;

import dev.throng.io.InputException;
import dev.throng.io.internal.text.Numbers;
import dev.throng.io.internal.text.Problems;
import dev.throng.io.internal.trajectory.Channel;
import dev.throng.io.internal.trajectory.Frame;
import dev.throng.io.internal.trajectory.FrameSource;
import dev.throng.io.internal.trajectory.Plan;
import dev.throng.io.internal.trajectory.ReadOptions;
import dev.throng.io.internal.trajectory.TrackInfo;
import dev.throng.spatial.internal.mesh.HeightPlane;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.sqlite.SQLiteConfig;

/** Streams the frames. It asks only for what all versions share; orientations are often left at zero anyway. */
final class SqliteReader implements FrameSource {
    private static final List<Channel> CHANNELS = List.of(Channel.X, Channel.Y);
    private static final String ROWS = "SELECT frame, id, pos_x, pos_y FROM trajectory_data ORDER BY frame, id";

    private final Path file;
    private final Connection connection;
    private final double rate;
    private final TrackInfo info;
    private final ResultSet rows;
    private final Frame frame = new Frame(CHANNELS);
    private boolean onRow;

    private SqliteReader(Path file, Connection connection, ReadOptions options, Problems problems) throws SQLException {
        this.file = file;
        this.connection = connection;
        rows = connection.createStatement().executeQuery(ROWS);
        onRow = rows.next();
        double stated = texts("metadata", "SELECT value FROM metadata WHERE key = 'fps'").stream()
                .mapToDouble(Numbers::parse)
                .filter(value -> value > 0)
                .findFirst()
                .orElse(0);
        rate = options.settle(file, 1, stated).framesPerSecond();
        info = new TrackInfo(1 / rate, CHANNELS, plan(problems));
    }

    static FrameSource open(Path file, ReadOptions options, Problems problems) {
        SQLiteConfig settings = new SQLiteConfig();
        settings.setReadOnly(true);
        Connection connection = null;
        try {
            connection = Database.connect(file, settings);
            return new SqliteReader(file, connection, options, problems);
        } catch (SQLException e) {
            Database.closeAfter(e, connection);
            throw unreadable(file, e);
        } catch (InputException e) {
            Database.closeAfter(e, connection);
            throw e;
        }
    }

    @Override
    public TrackInfo info() {
        return info;
    }

    @Override
    public @Nullable Frame next() {
        if (!onRow) {
            return null;
        }
        try {
            long number = rows.getLong(1);
            frame.reset(number, number / rate, 0);
            do {
                addPerson();
                onRow = rows.next();
            } while (onRow && rows.getLong(1) == number);
            return frame;
        } catch (SQLException e) {
            throw unreadable(file, e);
        }
    }

    @Override
    public void close() throws IOException {
        try {
            connection.close();
        } catch (SQLException e) {
            throw new IOException(Database.reason(e), e);
        }
    }

    private void addPerson() throws SQLException {
        int index = frame.count();
        double id = number(2, "id");
        if (number(1, "frame") != frame.number() || id != (int) id) {
            throw fault("frames and ids must be whole numbers, and ids below 2147483648");
        }
        if (index > 0 && frame.id(index - 1) == id) {
            throw fault("person " + (int) id + " has two rows");
        }
        frame.resize(index + 1);
        frame.ids()[index] = (int) id;
        frame.values(Channel.X)[index] = number(3, "pos_x");
        frame.values(Channel.Y)[index] = number(4, "pos_y");
    }

    /** SQLite would turn NULL and text into 0. */
    private double number(int column, String name) throws SQLException {
        if (rows.getObject(column) instanceof Number value && Double.isFinite(value.doubleValue())) {
            return value.doubleValue();
        }
        throw fault(name + " needs a number, but is " + Problems.quote(String.valueOf(rows.getString(column))));
    }

    /** All that was walkable at any time. */
    private Plan plan(Problems problems) throws SQLException {
        List<Geometry> areas = new ArrayList<>();
        try {
            for (String text : texts("geometry", "SELECT wkt FROM geometry WHERE wkt IS NOT NULL")) {
                areas.add(new WKTReader().read(text));
            }
            return areas.isEmpty()
                    ? Plan.NONE
                    : new Plan(
                            List.of(new Plan.Floor("ground", OverlayNGRobust.union(areas), HeightPlane.level(0))),
                            List.of(),
                            null);
        } catch (ParseException | IllegalArgumentException | TopologyException e) {
            problems.warning(file, 0, "the walkable area is left out, since it is not a valid polygon");
            return Plan.NONE;
        }
    }

    /** The first column of a query's result; nothing if its table is missing. */
    private List<String> texts(String table, String query) throws SQLException {
        List<String> texts = new ArrayList<>();
        try (Statement statement = connection.createStatement()) {
            if (statement.executeQuery("PRAGMA table_info(" + table + ")").next()) {
                ResultSet found = statement.executeQuery(query);
                while (found.next()) {
                    texts.add(String.valueOf(found.getString(1)));
                }
            }
        }
        return texts;
    }

    private InputException fault(String reason) {
        return new InputException(file, 0, "in frame " + frame.number() + ", " + reason);
    }

    private static InputException unreadable(Path file, SQLException e) {
        return new InputException(file, 0, "cannot read this as a JuPedSim trajectory: " + Database.reason(e));
    }
}
