package dev.throng.spatial.internal.mesh;

import java.util.List;
import java.util.Random;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Floor plans for tests. */
public final class Plans {
    public static final GeometryFactory FACTORY = new GeometryFactory();

    private Plans() {}

    public static Geometry wkt(String text) {
        try {
            return new WKTReader(FACTORY).read(text);
        } catch (ParseException e) {
            throw new IllegalArgumentException(e);
        }
    }

    public static Geometry box(double minX, double minY, double maxX, double maxY) {
        return FACTORY.toGeometry(new Envelope(minX, maxX, minY, maxY));
    }

    public static Surface floor(Geometry area, double height) {
        return new Surface(area, HeightPlane.level(height));
    }

    public static NavMesh mesh(Surface... surfaces) {
        return MeshBuilder.build(Overlaps.resolve(List.of(surfaces)), JoinRule.BY_HEIGHT, 0.5);
    }

    /** A 20 m square crossed by walls with doors and strewn with pillars; often turned, often in several surfaces. */
    public static Surface[] random(long seed) {
        Random random = new Random(seed);
        Geometry area = box(0, 0, 20, 20);
        for (int i = random.nextInt(4); i > 0; i--) {
            double at = random.nextDouble(2, 18);
            double door = random.nextDouble(0, 18);
            Geometry wall = box(at, -1, at + random.nextDouble(0.02, 0.4), 21)
                    .difference(box(0, door, 20, door + random.nextDouble(0.3, 1.5)));
            area = Overlaps.without(area, random.nextBoolean() ? wall : turned(wall, Math.PI / 2, 10, 10));
        }
        for (int i = random.nextInt(60); i > 0; i--) {
            double x = random.nextDouble(20);
            double y = random.nextDouble(20);
            Geometry pillar = box(x, y, x + random.nextDouble(0.1, 3), y + random.nextDouble(0.1, 1.5));
            pillar = switch (random.nextInt(4)) {
                case 0 -> pillar;
                case 1 -> pillar.getCentroid().buffer(random.nextDouble(0.1, 1), 4);
                default -> turned(pillar, random.nextDouble(3), x, y);
            };
            area = Overlaps.without(area, pillar);
        }
        area = turned(area, random.nextBoolean() ? 0 : random.nextDouble(3), 10, 10);
        if (random.nextBoolean()) {
            return new Surface[] {floor(area, 0)};
        }
        Geometry patch = turned(box(5, 6, 14, 12), random.nextDouble(3), 10, 10);
        return new Surface[] {floor(area, 0), floor(Overlaps.common(area, patch), 0)};
    }

    private static Geometry turned(Geometry shape, double angle, double x, double y) {
        return AffineTransformation.rotationInstance(angle, x, y).transform(shape);
    }
}
