package dev.throng.io.internal.trajectory.sqlite;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;

/** What the reader and the writer share. */
final class Database {
    private Database() {}

    /** By URI, since the driver would take a question mark in a plain name for the start of its settings. */
    static Connection connect(Path file, SQLiteConfig settings) throws SQLException {
        return settings.createConnection("jdbc:sqlite:" + file.toAbsolutePath().toUri());
    }

    /** SQLite's own words, without the driver's codes around them. */
    static String reason(SQLException e) {
        return String.valueOf(e.getMessage()).replaceFirst("^\\[\\w+] .*?\\((.*)\\)$", "$1");
    }

    static void closeAfter(Exception failure, @Nullable Connection connection) {
        try {
            if (connection != null) {
                connection.close();
            }
        } catch (SQLException e) {
            failure.addSuppressed(e);
        }
    }
}
