package dev.throng.io.internal.picture;

import dev.throng.kernel.World;
import dev.throng.models.internal.Goals;
import dev.throng.models.internal.Surroundings;
import dev.throng.models.internal.Target;
import dev.throng.spatial.internal.Polygons;
import dev.throng.spatial.internal.walls.WallIndex;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import org.locationtech.jts.geom.Geometry;

/** Parts of a plan as shapes to draw, in metres from the origin. */
public final class Outlines {
    private Outlines() {}

    public static Path2D of(List<Geometry> areas) {
        return rings(areas.stream()
                .flatMap(area -> Polygons.rings(area, 0, 0).stream())
                .toList());
    }

    /** The walls that reach through all heights; the others are the outlines of floors. */
    public static Path2D walls(World world, Sheet sheet) {
        WallIndex walls = Surroundings.of(world).walls();
        Path2D path = new Path2D.Float();
        for (int face = 0; face < walls.size(); face++) {
            if (sheet.surfaces().isEmpty() || walls.zHigh[face] == Float.MAX_VALUE) {
                path.moveTo(walls.ax[face], walls.ay[face]);
                path.lineTo(walls.bx[face], walls.by[face]);
            }
        }
        return path;
    }

    /** The exits that lie on a sheet. */
    public static Path2D exits(World world, Sheet sheet) {
        Path2D path = new Path2D.Float();
        Goals goals = world.findService(Goals.class);
        for (int number = 0; goals != null && number < goals.targetCount(); number++) {
            Target target = goals.target(number);
            if (target.exit && sheet.holds(target.x, target.y, target.z)) {
                path.append(placed(target), false);
            }
        }
        return path;
    }

    public static Shape placed(Target target) {
        return new AffineTransform(target.cos, target.sin, -target.sin, target.cos, target.x, target.y)
                .createTransformedShape(shape(target));
    }

    private static Shape shape(Target target) {
        if (!target.rings.isEmpty()) {
            return rings(target.rings);
        }
        float width = target.halfWidth + target.radius;
        float height = target.halfHeight + target.radius;
        return new RoundRectangle2D.Float(-width, -height, 2 * width, 2 * height, 2 * target.radius, 2 * target.radius);
    }

    private static Path2D rings(List<float[]> rings) {
        Path2D path = new Path2D.Float(Path2D.WIND_NON_ZERO);
        for (float[] ring : rings) {
            path.moveTo(ring[0], ring[1]);
            for (int i = 2; i < ring.length; i += 2) {
                path.lineTo(ring[i], ring[i + 1]);
            }
            path.closePath();
        }
        return path;
    }
}
