package dev.throng.models.steering.internal;

import java.util.Arrays;

/** A roadmap as a file gives it, in the scenario's own coordinates. Immutable. */
public final class RoadmapGraph {
    static final RoadmapGraph EMPTY = new RoadmapGraph(new double[0], new int[0]);

    final double[] points;
    final int[] edges;

    /** From x, y, x, y… of the vertices, and the numbers of the two vertices of each edge in turn. */
    public RoadmapGraph(double[] points, int[] edges) {
        if (Arrays.stream(edges).anyMatch(vertex -> vertex < 0 || vertex >= points.length / 2)) {
            throw new IllegalArgumentException("an edge names a vertex that the roadmap does not have");
        }
        this.points = points.clone();
        this.edges = edges.clone();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof RoadmapGraph graph
                && Arrays.equals(points, graph.points)
                && Arrays.equals(edges, graph.edges);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(points) + Arrays.hashCode(edges);
    }
}
