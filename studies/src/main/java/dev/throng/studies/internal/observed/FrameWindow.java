package dev.throng.studies.internal.observed;

import dev.throng.io.internal.trajectory.Channel;
import dev.throng.io.internal.trajectory.Frame;
import dev.throng.io.internal.trajectory.FrameSource;
import dev.throng.kernel.element.Point;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Moves over a trajectory, keeping the frames just before and after the present one to take velocities from. */
final class FrameWindow {
    /** Half the time over which a velocity is taken. It evens out most of the sway of a head. */
    private static final double HALF_SECONDS = 0.2;

    private final FrameSource source;
    private final double reach;
    private final List<Frame> frames = new ArrayList<>();
    private final Deque<Frame> spare = new ArrayDeque<>();
    private int present = -1;
    private boolean ended;

    FrameWindow(FrameSource source) {
        this.source = source;
        double interval = source.info().interval();
        reach = interval * (Math.max(1, Math.round(HALF_SECONDS / interval)) + 0.5);
    }

    /** Moves on to the next frame; false at the end. */
    boolean advance() throws IOException {
        present++;
        while (!ended && (present >= frames.size() || frames.getLast().time() < frame().time() + reach)) {
            read();
        }
        if (present >= frames.size()) {
            return false;
        }
        while (frames.getFirst().time() < frame().time() - reach) {
            spare.add(frames.removeFirst());
            present--;
        }
        return true;
    }

    Frame frame() {
        return frames.get(present);
    }

    /** The file's own, or else from the person's first and last place in the window. */
    Point velocity(int index) {
        if (source.info().has(Channel.VX)) {
            return new Point(frame().vx(index), frame().vy(index));
        }
        int id = frame().id(index);
        Frame before = outermost(id, 0, 1);
        Frame after = outermost(id, frames.size() - 1, -1);
        double seconds = after.time() - before.time();
        int from = before.indexOf(id);
        int to = after.indexOf(id);
        return seconds > 0
                ? new Point((after.x(to) - before.x(from)) / seconds, (after.y(to) - before.y(from)) / seconds)
                : new Point(0, 0);
    }

    private Frame outermost(int id, int from, int inwards) {
        int at = from;
        while (Math.abs(frames.get(at).time() - frame().time()) > reach
                || frames.get(at).indexOf(id) < 0) {
            at += inwards;
        }
        return frames.get(at);
    }

    private void read() throws IOException {
        Frame next = source.next();
        ended = next == null;
        if (next != null) {
            Frame copy = spare.isEmpty() ? new Frame(source.info().channels()) : spare.remove();
            copy.copyFrom(next);
            frames.add(copy);
        }
    }
}
