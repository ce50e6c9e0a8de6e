package dev.throng.io.internal.trajectory.sqlite;

import dev.throng.io.internal.trajectory.Channel;
import dev.throng.io.internal.trajectory.Frame;
import dev.throng.io.internal.trajectory.Plan;
import dev.throng.io.internal.trajectory.TrackInfo;
import dev.throng.io.internal.trajectory.TrajectoryWriter;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.sqlite.SQLiteConfig;

/** Commits whole frames every so often, so that the file of a killed run holds all but the last of them. */
final class SqliteWriter implements TrajectoryWriter {
    private static final int ROWS_PER_COMMIT = 100_000;
    private static final int ROWS_PER_BATCH = 4096;
    private static final int CACHE_KIB = 32 * 1024;
    private static final int GEOMETRY_KEY = 1;
    private static final double OPEN_PLANE_MARGIN = 1;
    private static final List<String> SCHEMA = List.of(
            "CREATE TABLE trajectory_data (frame INTEGER NOT NULL, id INTEGER NOT NULL, pos_x REAL NOT NULL,"
                    + " pos_y REAL NOT NULL, ori_x REAL NOT NULL, ori_y REAL NOT NULL)",
            "CREATE INDEX frame_id_idx ON trajectory_data (frame, id)",
            "CREATE TABLE metadata (key TEXT NOT NULL UNIQUE PRIMARY KEY, value TEXT NOT NULL)",
            "CREATE TABLE geometry (hash INTEGER NOT NULL, wkt TEXT NOT NULL)",
            "CREATE UNIQUE INDEX geometry_hash ON geometry (hash)",
            "CREATE TABLE frame_data (frame INTEGER NOT NULL, geometry_hash INTEGER NOT NULL)");

    private final Connection connection;
    private final PreparedStatement people;
    private final PreparedStatement frames;

    /** The box around all tracks, which stands in for the walkable area where there are no floors. */
    private final @Nullable Envelope visited;

    private int uncommitted;
    private boolean midFrame;

    private SqliteWriter(Connection connection, TrackInfo info) throws SQLException {
        this.connection = connection;
        connection.setAutoCommit(false);
        try (Statement statement = connection.createStatement()) {
            for (String definition : SCHEMA) {
                statement.execute(definition);
            }
        }
        people = connection.prepareStatement("INSERT INTO trajectory_data VALUES (?, ?, ?, ?, ?, ?)");
        frames = connection.prepareStatement("INSERT INTO frame_data VALUES (?, " + GEOMETRY_KEY + ")");
        put("metadata", "version", "2");
        put("metadata", "fps", info.rateText());
        List<Geometry> outlines =
                info.plan().floors().stream().map(Plan.Floor::outline).toList();
        visited = outlines.isEmpty() ? new Envelope() : null;
        if (!outlines.isEmpty()) {
            putGeometry(OverlayNGRobust.union(outlines));
        }
        connection.commit();
    }

    static TrajectoryWriter open(Path file, TrackInfo info) throws IOException {
        // SQLite would apply an older database's journal to the new one.
        for (String suffix : List.of("-journal", "-wal", "-shm")) {
            Files.deleteIfExists(file.resolveSibling(file.getFileName() + suffix));
        }
        Files.write(file, new byte[0]);
        SQLiteConfig settings = new SQLiteConfig();
        settings.setSynchronous(SQLiteConfig.SynchronousMode.OFF);
        settings.setCacheSize(-CACHE_KIB);
        settings.setGetGeneratedKeys(false);
        settings.setApplicationId(ByteBuffer.wrap(SqliteFormat.APPLICATION.getBytes(StandardCharsets.US_ASCII))
                .getInt());
        Connection connection = null;
        try {
            connection = Database.connect(file, settings);
            return new SqliteWriter(connection, info);
        } catch (SQLException e) {
            Database.closeAfter(e, connection);
            throw new IOException(Database.reason(e), e);
        }
    }

    @Override
    public void write(Frame frame) throws IOException {
        try {
            midFrame = true;
            insert(frame);
            uncommitted += frame.count() + 1;
            if (uncommitted >= ROWS_PER_COMMIT) {
                commit();
            }
            midFrame = false;
        } catch (SQLException e) {
            throw new IOException(Database.reason(e), e);
        }
    }

    @Override
    public void close() throws IOException {
        try (connection;
                people;
                frames) {
            if (!midFrame) {
                commit();
            }
        } catch (SQLException e) {
            throw new IOException(Database.reason(e), e);
        }
    }

    private void insert(Frame frame) throws SQLException {
        double[] headingX = frame.values(Channel.HEADING_X);
        double[] headingY = frame.values(Channel.HEADING_Y);
        for (int i = 0; i < frame.count(); i++) {
            people.setLong(1, frame.number());
            people.setInt(2, frame.id(i));
            people.setDouble(3, frame.x(i));
            people.setDouble(4, frame.y(i));
            people.setDouble(5, headingX[i]);
            people.setDouble(6, headingY[i]);
            people.addBatch();
            if ((i + 1) % ROWS_PER_BATCH == 0 || i + 1 == frame.count()) {
                people.executeBatch();
            }
            if (visited != null) {
                visited.expandToInclude(frame.x(i), frame.y(i));
            }
        }
        frames.setLong(1, frame.number());
        frames.executeUpdate();
    }

    private void commit() throws SQLException {
        if (visited != null) {
            Envelope box = visited.isNull() ? new Envelope(0, 0, 0, 0) : visited.copy();
            box.expandBy(OPEN_PLANE_MARGIN);
            putGeometry(new GeometryFactory().toGeometry(box));
        }
        connection.commit();
        uncommitted = 0;
    }

    private void putGeometry(Geometry walkable) throws SQLException {
        put("geometry", GEOMETRY_KEY, walkable.toText());
        Envelope box = walkable.getEnvelopeInternal();
        put("metadata", "xmin", Double.toString(box.getMinX()));
        put("metadata", "xmax", Double.toString(box.getMaxX()));
        put("metadata", "ymin", Double.toString(box.getMinY()));
        put("metadata", "ymax", Double.toString(box.getMaxY()));
    }

    private void put(String table, Object key, String value) throws SQLException {
        try (PreparedStatement row =
                connection.prepareStatement("INSERT OR REPLACE INTO " + table + " VALUES (?, ?)")) {
            row.setObject(1, key);
            row.setString(2, value);
            row.executeUpdate();
        }
    }
}
