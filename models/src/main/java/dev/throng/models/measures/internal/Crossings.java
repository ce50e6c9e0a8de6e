package dev.throng.models.measures.internal;

import com.carrotsearch.hppc.FloatArrayList;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import dev.throng.kernel.Access;
import dev.throng.kernel.Bodies;
import dev.throng.kernel.Stage;
import dev.throng.kernel.World;
import dev.throng.models.internal.Teleports;
import dev.throng.models.measures.Measurements;
import dev.throng.store.FloatColumn;
import dev.throng.store.IntColumn;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Counts people across lines in every step. Somebody who sways on a line is counted once: after a crossing, the next
 * counts only when they have been {@link #CLEAR} of the line. If they get clear on the side they came from, that
 * counts as a crossing back, so the net count is exact.
 */
final class Crossings {
    private static final float CLEAR = 0.5f;
    /** Rows are sorted by place, so a block of them is near few lines. */
    private static final int BLOCK = 64;
    /** Each person has these two bits for each line. */
    private static final int LINGERING = 1, TURNED_BACK = 2, LINES_PER_COLUMN = 16;

    final List<Measurements.CrossingListener> listeners = new ArrayList<>();

    private final World world;
    private final Bodies bodies;
    private final List<CountingLine> lines;
    private final FloatColumn lastX, lastY;
    private final IntColumn[] states;
    private final Found[] found;
    private final LongArrayList order = new LongArrayList(256);
    private final Found all = new Found();

    /** Crossings of one step. The line is its complement for one going backward. */
    private static final class Found {
        final IntArrayList rows = new IntArrayList(256);
        final IntArrayList lines = new IntArrayList(256);
        final FloatArrayList shares = new FloatArrayList(256);

        void add(int row, int line, float share) {
            rows.add(row);
            lines.add(line);
            shares.add(share);
        }

        void clear() {
            rows.elementsCount = 0;
            lines.elementsCount = 0;
            shares.elementsCount = 0;
        }
    }

    Crossings(World world, List<CountingLine> lines) {
        this.world = world;
        this.lines = lines;
        bodies = world.bodies();
        lastX = world.floatColumn("line_last_x", 0);
        lastY = world.floatColumn("line_last_y", 0);
        states = new IntColumn[Math.ceilDiv(lines.size(), LINES_PER_COLUMN)];
        Arrays.setAll(states, i -> world.intColumn("line_states_" + i, 0));
        found = new Found[world.workers()];
        Arrays.setAll(found, _ -> new Found());
        Access access = Access.none()
                .reads(bodies.x(), bodies.y(), bodies.z())
                .updates(lastX, lastY)
                .updates(states);
        world.addSystem(Stage.OBSERVE, "find crossings", access, this::find);
        world.addSerialSystem(Stage.OBSERVE, "count crossings", this::count);
        world.onEnter(this::startAfresh);
        Teleports.of(world).onMove(this::startAfresh);
    }

    private void startAfresh(int row) {
        lastX.set(row, bodies.x().get(row));
        lastY.set(row, bodies.y().get(row));
        for (IntColumn column : states) {
            column.set(row, 0);
        }
    }

    private void find(int from, int to, int worker) {
        for (int first = from; first < to; first += BLOCK) {
            findInBlock(first, Math.min(to, first + BLOCK), found[worker]);
        }
        MemorySegment.copy(bodies.x().segment(), 4L * from, lastX.segment(), 4L * from, 4L * (to - from));
        MemorySegment.copy(bodies.y().segment(), 4L * from, lastY.segment(), 4L * from, 4L * (to - from));
    }

    private void findInBlock(int from, int to, Found into) {
        float minX = Float.MAX_VALUE, minY = Float.MAX_VALUE, maxX = -Float.MAX_VALUE, maxY = -Float.MAX_VALUE;
        float reach = 0;
        for (int row = from; row < to; row++) {
            float x = lastX.get(row);
            float y = lastY.get(row);
            float stride =
                    Math.abs(bodies.x().get(row) - x) + Math.abs(bodies.y().get(row) - y);
            minX = x < minX ? x : minX;
            maxX = x > maxX ? x : maxX;
            minY = y < minY ? y : minY;
            maxY = y > maxY ? y : maxY;
            reach = stride > reach ? stride : reach;
        }
        reach += CLEAR;
        for (int number = 0; number < lines.size(); number++) {
            CountingLine line = lines.get(number);
            if (Math.min(line.startX(), line.endX()) <= maxX + reach
                    && Math.max(line.startX(), line.endX()) >= minX - reach
                    && Math.min(line.startY(), line.endY()) <= maxY + reach
                    && Math.max(line.startY(), line.endY()) >= minY - reach) {
                for (int row = from; row < to; row++) {
                    follow(row, line, number, into);
                }
            }
        }
    }

    private void follow(int row, CountingLine line, int number, Found into) {
        IntColumn column = states[number / LINES_PER_COLUMN];
        int shift = 2 * (number % LINES_PER_COLUMN);
        int state = column.get(row) >>> shift & 3;
        float x = bodies.x().get(row);
        float y = bodies.y().get(row);
        double before = line.side(lastX.get(row), lastY.get(row));
        double now = line.side(x, y);
        if (state == 0 && before > 0 == now > 0) {
            return;
        }
        int signed = now > 0 ? ~number : number;
        if (before > 0 != now > 0) {
            double share = before / (before - now);
            double atX = lastX.get(row) + share * (x - lastX.get(row));
            double atY = lastY.get(row) + share * (y - lastY.get(row));
            if (line.spans(atX, atY) && line.level().holds(x, y, bodies.z().get(row))) {
                if (state == 0) {
                    into.add(row, signed, (float) share);
                }
                state = state == 0 ? LINGERING : state ^ TURNED_BACK;
            }
        }
        if (state != 0 && line.distance(x, y) > CLEAR) {
            if ((state & TURNED_BACK) != 0) {
                into.add(row, signed, 1);
            }
            state = 0;
        }
        column.set(row, column.get(row) & ~(3 << shift) | state << shift);
    }

    /** In the order of the ids, whichever worker found them. One person's are all from one worker, in line order. */
    private void count() {
        for (Found some : found) {
            for (int i = 0; i < some.rows.size(); i++) {
                order.add((long) bodies.id().get(some.rows.get(i)) << 32 | all.rows.size());
                all.add(some.rows.get(i), some.lines.get(i), some.shares.get(i));
            }
            some.clear();
        }
        Arrays.sort(order.buffer, 0, order.size());
        for (int i = 0; i < order.size(); i++) {
            int index = (int) order.get(i);
            int signed = all.lines.get(index);
            Tally tally = lines.get(signed < 0 ? ~signed : signed).tally();
            double time = world.time() - (1 - all.shares.get(index)) * world.timeStep();
            tally.add(time, signed >= 0);
            for (int listener = 0; listener < listeners.size(); listener++) {
                listeners.get(listener).crossed(tally.name(), time, (int) (order.get(i) >> 32), signed >= 0);
            }
        }
        order.elementsCount = 0;
        all.clear();
    }
}
