package dev.throng.models.steering.internal;

import com.carrotsearch.hppc.IntArrayList;
import dev.throng.spatial.internal.walls.WallIndex;
import java.util.Arrays;

/**
 * The graph on which one kind of walker is routed: the roads of a file, if any, and the visibility graph of the
 * corners. Beside roads the corners cost so much that they serve only those whom no road can help. Immutable.
 */
final class Network {
    /** Linking takes time with the square of this. */
    static final int MOST_CORNERS = 4000;

    private static final int MOST_CORNERS_BESIDE_ROADS = 1500;

    /** What a metre costs on the way to or from the roads, and a metre by the corners, against one on a road. */
    private static final float OFF_ROAD = 4, LAST_RESORT = 200;

    /** A road through a wall may lead to a teleport, as between the storeys of an office laid out side by side. */
    private static final float THROUGH_WALL = 5000;

    /** Links that graze a corner by rounding must count as clear. */
    private static final float GRAZING = 0.95f;

    final Walker walker;
    final Sight sight;

    /** The clearance that a body needs. */
    final float clearance;

    final float[] x, y;

    /** Vertices below this number are the file's. */
    final int roadVertices;

    /** For each vertex, the others that it is linked to; complemented if a wall is between them. */
    private final int[][] links;

    Network(Walker walker, WallIndex walls, RoadmapGraph roads, double originX, double originY) {
        this.walker = walker;
        sight = new Sight(walls, walker.wallMask(), walker.radius() + Corners.WIDEST_GAP);
        clearance = GRAZING * walker.radius();
        roadVertices = roads.points.length / 2;
        float[] corners = Corners.of(sight, walker.radius());
        boolean tooMany = corners.length / 2 > (roadVertices > 0 ? MOST_CORNERS_BESIDE_ROADS : MOST_CORNERS);
        if (tooMany && roadVertices == 0) {
            throw new IllegalArgumentException("the plan has " + corners.length / 2 + " corners, and a roadmap can be"
                    + " made for at most " + MOST_CORNERS + "; steer by 'mesh' or 'field'");
        }
        x = new float[roadVertices + (tooMany ? 0 : corners.length / 2)];
        y = new float[x.length];
        for (int v = 0; v < x.length; v++) {
            x[v] = v < roadVertices ? (float) (roads.points[2 * v] - originX) : corners[2 * (v - roadVertices)];
            y[v] = v < roadVertices ? (float) (roads.points[2 * v + 1] - originY) : corners[2 * (v - roadVertices) + 1];
        }
        links = link(roads.edges);
    }

    int size() {
        return x.length;
    }

    float distance(int vertex, float fromX, float fromY) {
        float dx = x[vertex] - fromX;
        float dy = y[vertex] - fromY;
        return (float) Math.sqrt(dx * dx + dy * dy);
    }

    /** The cost of a metre between a vertex and a point that is none. */
    float legCost(int vertex) {
        return vertex < roadVertices ? OFF_ROAD : roadVertices > 0 ? LAST_RESORT : 1;
    }

    /** The cost of a metre straight to the goal. */
    float directCost() {
        return roadVertices > 0 ? OFF_ROAD : 1;
    }

    /** Dijkstra's search outwards from the vertices that have a finite cost, which fills in the rest. */
    void spread(float[] cost, int[] next) {
        CostQueue queue = new CostQueue();
        for (int v = 0; v < cost.length; v++) {
            if (Float.isFinite(cost[v])) {
                queue.add(v, cost[v]);
            }
        }
        while (!queue.isEmpty()) {
            float reached = queue.leastCost();
            int v = queue.remove();
            if (reached > cost[v]) {
                continue;
            }
            for (int link : links[v]) {
                int other = link < 0 ? ~link : link;
                int higher = Math.max(v, other);
                float perMetre = link < 0 ? THROUGH_WALL : higher < roadVertices ? 1 : legCost(higher);
                float through = reached + distance(other, x[v], y[v]) * perMetre;
                if (through < cost[other]) {
                    cost[other] = through;
                    next[other] = v;
                    queue.add(other, through);
                }
            }
        }
    }

    private int[][] link(int[] roads) {
        IntArrayList[] lists = new IntArrayList[size()];
        Arrays.setAll(lists, v -> new IntArrayList());
        for (int i = 0; i < roads.length; i += 2) {
            // Authors draw roads close to corners and count on walkers to swerve; only a wall across one counts.
            if (!linkIfClear(roads[i], roads[i + 1], 0, lists)) {
                lists[roads[i]].add(~roads[i + 1]);
                lists[roads[i + 1]].add(~roads[i]);
            }
        }
        for (int corner = roadVertices; corner < size(); corner++) {
            for (int other = 0; other < corner; other++) {
                linkIfClear(corner, other, clearance, lists);
            }
        }
        return Arrays.stream(lists).map(IntArrayList::toArray).toArray(int[][]::new);
    }

    private boolean linkIfClear(int a, int b, float needed, IntArrayList[] lists) {
        boolean clear = sight.isClear(x[a], y[a], x[b], y[b], needed) && sight.isClear(x[b], y[b], x[a], y[a], 0);
        if (clear) {
            lists[a].add(b);
            lists[b].add(a);
        }
        return clear;
    }
}
