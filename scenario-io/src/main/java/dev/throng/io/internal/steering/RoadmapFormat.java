package dev.throng.io.internal.steering;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import dev.throng.io.internal.ResourceFormat;
import dev.throng.io.internal.text.Problems;
import dev.throng.io.internal.text.TextFiles;
import dev.throng.io.internal.text.Tokens;
import dev.throng.models.steering.internal.RoadmapGraph;
import java.nio.file.Path;

/** A count of vertices, the degree, x and y of each, a count of edges, and the two vertices of each. */
public final class RoadmapFormat implements ResourceFormat<RoadmapGraph> {
    @Override
    public Class<RoadmapGraph> type() {
        return RoadmapGraph.class;
    }

    @Override
    public RoadmapGraph read(Path file, Problems problems) {
        Tokens tokens = new Tokens(file, TextFiles.read(file, problems));
        int vertices = tokens.whole("the number of vertices", 1, Integer.MAX_VALUE);
        DoubleArrayList points = new DoubleArrayList();
        IntArrayList degrees = new IntArrayList();
        IntArrayList lines = new IntArrayList();
        for (int vertex = 0; vertex < vertices; vertex++) {
            degrees.add(tokens.count("edges at a vertex"));
            lines.add(tokens.line());
            points.add(tokens.number("a vertex's x"), tokens.number("a vertex's y"));
        }
        IntArrayList edges = new IntArrayList();
        int[] met = new int[vertices];
        for (long ends = 2L * tokens.count("edges"); ends > 0; ends--) {
            int vertex = tokens.whole("a vertex of an edge", 0, vertices - 1);
            edges.add(vertex);
            met[vertex]++;
        }
        for (int vertex = 0; vertex < vertices; vertex++) {
            if (met[vertex] != degrees.get(vertex)) {
                throw tokens.fault(
                        lines.get(vertex),
                        "vertex " + vertex + " is said to have " + degrees.get(vertex)
                                + " edges, but the list gives it " + met[vertex]);
            }
        }
        if (tokens.hasNext()) {
            problems.warning(file, tokens.line(), "ignoring what follows the last edge");
        }
        return new RoadmapGraph(points.toArray(), edges.toArray());
    }
}
