package dev.throng.spatial.internal.mesh;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;

/** Finds the walls around a point by spreading through portals, so that other levels do not count. */
final class NearbyWalls {
    private static final double FACING = 1e-3;

    private final HalfEdges mesh;
    private final IntArrayList queue = new IntArrayList();
    private final IntArrayList found = new IntArrayList();
    private int[] visited = new int[0];
    private int visit;

    NearbyWalls(HalfEdges mesh) {
        this.mesh = mesh;
    }

    /** The distance from a point in or on an edge's face to the nearest wall, or {@code limit}. */
    double distance(int edge, double x, double y, double limit) {
        return spread(edge, x, y, 0, limit, false);
    }

    /** The distance from an edge's start to the nearest wall that faces it, or {@code limit}. */
    double room(int edge, double limit) {
        return spread(edge, mesh.x(edge), mesh.y(edge), 0, limit, true);
    }

    /** The walls within a distance of an edge's start. */
    int[] within(int edge, double distance) {
        spread(edge, mesh.x(edge), mesh.y(edge), distance, 0, false);
        return found.toArray();
    }

    private double spread(int start, double x, double y, double collect, double limit, boolean facingOnly) {
        if (visited.length < mesh.count()) {
            visited = Arrays.copyOf(visited, 2 * mesh.count());
        }
        visit++;
        queue.elementsCount = 0;
        found.elementsCount = 0;
        queue.add(start);
        double nearest = limit;
        for (int i = 0; i < queue.size(); i++) {
            for (int edge = queue.get(i); visited[edge] != visit; edge = mesh.next(edge)) {
                visited[edge] = visit;
                double distance = mesh.distance(edge, x, y);
                if (distance > Math.max(nearest, collect)) {
                    continue;
                }
                if (!mesh.isWall(edge)) {
                    queue.add(mesh.twin(edge));
                    continue;
                }
                found.add(edge);
                if (!facingOnly || mesh.side(edge, x, y) > FACING * mesh.length(edge)) {
                    nearest = Math.min(nearest, distance);
                }
            }
        }
        return nearest;
    }
}
