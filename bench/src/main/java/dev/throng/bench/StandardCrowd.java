package dev.throng.bench;

import dev.throng.Group;
import dev.throng.Scenario;
import dev.throng.kernel.element.Distribution;
import dev.throng.kernel.element.Table;
import dev.throng.models.avoidance.Orca;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/** The open-plane crowds of the headline table: jittered lattices of people who each keep a preferred velocity. */
enum StandardCrowd {
    /** One person per m², each walking their own way. */
    MIXING(1),
    /** Three per m². */
    DENSE(3),
    /** One per m², all walking east. */
    MARCH(1),
    /** Four crowds of very different density, 3 km apart. */
    ISLANDS(0.05, 0.5, 2, 4);

    private static final List<String> COLUMNS = List.of("x", "y", "vx", "vy", "pref_vx", "pref_vy", "radius");
    private static final double RADIUS = 0.19;
    private static final double ISLAND_SPACING = 3000;

    @SuppressWarnings("ImmutableEnumChecker") // never written
    private final double[] densities;

    StandardCrowd(double... densities) {
        this.densities = densities;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    Scenario scenario(int agents) {
        return Scenario.empty()
                .withTimeStep(0.1)
                .withModel(Orca.defaults().horizon(3).neighbours(10).range(5))
                .with(Group.of(table(agents)).maxSpeed(Distribution.constant(2)));
    }

    /** The same people as a CSV file, for a peer. */
    void write(int agents, Path file) throws IOException {
        Table table = table(agents);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(String.join(",", COLUMNS) + "\n");
            for (int row = 0; row < agents; row++) {
                for (String column : COLUMNS) {
                    out.write((float) table.get(column, row) + (column.equals(COLUMNS.getLast()) ? "\n" : ","));
                }
            }
        }
    }

    private Table table(int agents) {
        double[][] values = new double[COLUMNS.size()][agents];
        Random random = new Random(1);
        int perPatch = Math.ceilDiv(agents, densities.length);
        int perSide = (int) Math.ceil(Math.sqrt(perPatch));
        double patchShift = densities.length == 1 ? 0 : ISLAND_SPACING;
        for (int agent = 0; agent < agents; agent++) {
            int patch = agent / perPatch;
            int latticeRow = agent % perPatch / perSide;
            int latticeColumn = agent % perPatch % perSide;
            double pitch = 1 / Math.sqrt(densities[patch]);
            double jitter = pitch / 2 - RADIUS - 0.01;
            double heading = this == MARCH ? random.nextGaussian(0, 0.05) : random.nextDouble(Math.TAU);
            double speed = random.nextGaussian(1.3, 0.15);
            values[0][agent] = ((patch & 1) - 0.5) * patchShift
                    + (latticeColumn - perSide / 2.0) * pitch
                    + random.nextDouble(-jitter, jitter);
            values[1][agent] = ((patch >> 1) - 0.5) * patchShift
                    + (latticeRow - perSide / 2.0) * pitch
                    + random.nextDouble(-jitter, jitter);
            values[4][agent] = speed * Math.cos(heading);
            values[5][agent] = speed * Math.sin(heading);
            values[6][agent] = RADIUS;
        }
        Map<String, double[]> columns = new LinkedHashMap<>();
        for (int column = 0; column < values.length; column++) {
            columns.put(COLUMNS.get(column), values[column]);
        }
        return new Table(columns);
    }
}
