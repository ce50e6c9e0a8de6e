package dev.throng.models.people.internal;

import com.carrotsearch.hppc.FloatArrayList;
import dev.throng.spatial.internal.Polygons;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Polygons cut into horizontal strips, to test and draw points without allocating. Boxes in the strips cover the
 * polygons tightly, so few draws miss even a thin or winding shape. Immutable.
 */
final class Region {
    private static final int FEWEST_STRIPS = 128;
    private static final int MOST_STRIPS = 2048;

    final float minX, minY, maxX, maxY;
    final double squareMetres;
    final double perimeter;

    private final double stripHeight;

    /** For each strip, the edges that touch it: x, y, x, y. */
    private final float[][] edges;

    /** Left side, width and lower side of each box. */
    private final float[] boxes;

    private final double[] widthsSoFar;

    /** From polygons that are not empty, in metres from the origin. */
    Region(Geometry geometry) {
        Envelope box = geometry.getEnvelopeInternal();
        minX = (float) box.getMinX();
        minY = (float) box.getMinY();
        maxX = (float) box.getMaxX();
        maxY = (float) box.getMaxY();
        squareMetres = geometry.getArea();
        perimeter = geometry.getLength();
        edges = new float[Math.clamp(geometry.getNumPoints(), FEWEST_STRIPS, MOST_STRIPS)][];
        stripHeight = box.getHeight() / edges.length;
        sortIntoStrips(Polygons.rings(geometry, 0, 0));
        FloatArrayList covering = new FloatArrayList();
        for (int strip = 0; strip < edges.length; strip++) {
            cover(strip, covering);
        }
        boxes = covering.toArray();
        widthsSoFar = new double[boxes.length / 3];
        Arrays.setAll(widthsSoFar, i -> boxes[3 * i + 1]);
        for (int i = 1; i < widthsSoFar.length; i++) {
            widthsSoFar[i] += widthsSoFar[i - 1];
        }
    }

    boolean contains(float x, float y) {
        float[] near = edges[strip(y)];
        boolean inside = false;
        for (int e = 0; e < near.length; e += 4) {
            if ((near[e + 1] > y) != (near[e + 3] > y) && x < crossing(near, e, y)) {
                inside = !inside;
            }
        }
        return inside;
    }

    /** Puts a point into {@code xy} that is uniform over the covering boxes, and says whether it is inside. */
    boolean draw(long bits, float[] xy) {
        double along = (bits >>> 24) * 0x1p-40 * widthsSoFar[widthsSoFar.length - 1];
        int found = Arrays.binarySearch(widthsSoFar, along);
        int box = Math.min(found < 0 ? -found - 1 : found, widthsSoFar.length - 1);
        xy[0] = (float) (boxes[3 * box] + (widthsSoFar[box] - along));
        xy[1] = (float) (boxes[3 * box + 2] + (bits & 0xFFFFFF) * 0x1p-24 * stripHeight);
        return contains(xy[0], xy[1]);
    }

    /** Where a horizontal line enters and leaves, in pairs from left to right. */
    float[] crossings(float y) {
        float[] near = edges[strip(y)];
        FloatArrayList found = new FloatArrayList();
        for (int e = 0; e < near.length; e += 4) {
            if ((near[e + 1] > y) != (near[e + 3] > y)) {
                found.add(crossing(near, e, y));
            }
        }
        float[] sorted = found.toArray();
        Arrays.sort(sorted);
        return sorted;
    }

    private int strip(float y) {
        return Math.clamp((long) ((y - minY) / stripHeight), 0, edges.length - 1);
    }

    private static float crossing(float[] edges, int e, float y) {
        return edges[e] + (y - edges[e + 1]) / (edges[e + 3] - edges[e + 1]) * (edges[e + 2] - edges[e]);
    }

    private void sortIntoStrips(List<float[]> rings) {
        FloatArrayList[] lists = new FloatArrayList[edges.length];
        Arrays.setAll(lists, strip -> new FloatArrayList());
        for (float[] ring : rings) {
            for (int a = ring.length - 2, b = 0; b < ring.length; a = b, b += 2) {
                int last = strip(Math.max(ring[a + 1], ring[b + 1]));
                for (int strip = strip(Math.min(ring[a + 1], ring[b + 1])); strip <= last; strip++) {
                    lists[strip].add(ring[a], ring[a + 1], ring[b], ring[b + 1]);
                }
            }
        }
        Arrays.setAll(edges, strip -> lists[strip].toArray());
    }

    /** A point of the strip is inside only if the middle line is inside at its x, or an edge passes between the two. */
    private void cover(int strip, FloatArrayList covering) {
        float low = (float) (minY + strip * stripHeight);
        float high = (float) (low + stripHeight);
        List<float[]> spans = new ArrayList<>();
        float[] middle = crossings((low + high) / 2);
        for (int i = 0; i < middle.length; i += 2) {
            spans.add(new float[] {middle[i], middle[i + 1]});
        }
        float[] near = edges[strip];
        for (int e = 0; e < near.length; e += 4) {
            boolean level = near[e + 1] == near[e + 3];
            float a = level ? near[e] : crossing(near, e, Math.clamp(near[e + 1], low, high));
            float b = level ? near[e + 2] : crossing(near, e, Math.clamp(near[e + 3], low, high));
            spans.add(new float[] {Math.min(a, b), Math.max(a, b)});
        }
        spans.sort(Comparator.comparingDouble(span -> span[0]));
        for (int i = 0; i < spans.size(); ) {
            float left = spans.get(i)[0];
            float right = left;
            for (; i < spans.size() && spans.get(i)[0] <= right; i++) {
                right = Math.max(right, spans.get(i)[1]);
            }
            covering.add(left, right - left, low);
        }
    }
}
