package dev.throng.io.internal.trajectory;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Adds velocities and headings to frames that have none. A velocity is the way from the frame before to the frame after
 * over that time, with the frame itself standing in at the ends of a track. It does not own its source.
 */
final class DerivedMotion implements FrameSource {
    private final FrameSource source;
    private final boolean addsVelocity;
    private final boolean addsHeading;
    private final TrackInfo info;
    private Frame before;
    private Frame now;
    private Frame after;
    private boolean started;
    private boolean hasAfter;

    private DerivedMotion(FrameSource source, boolean addsHeading) {
        this.source = source;
        this.addsHeading = addsHeading;
        addsVelocity = !source.info().has(Channel.VX);
        List<Channel> channels = new ArrayList<>(source.info().channels());
        if (addsVelocity) {
            channels.addAll(List.of(Channel.VX, Channel.VY));
        }
        if (addsHeading) {
            channels.addAll(List.of(Channel.HEADING_X, Channel.HEADING_Y));
        }
        info = new TrackInfo(source.info().interval(), channels, source.info().plan());
        before = new Frame(channels);
        now = new Frame(channels);
        after = new Frame(channels);
    }

    /** The source itself if it lacks nothing that is wanted. */
    static FrameSource of(FrameSource source, List<Channel> wanted) {
        boolean heading = wanted.contains(Channel.HEADING_X) && !source.info().has(Channel.HEADING_X);
        boolean velocity = wanted.contains(Channel.VX) && !source.info().has(Channel.VX);
        return heading || velocity ? new DerivedMotion(source, heading) : source;
    }

    @Override
    public TrackInfo info() {
        return info;
    }

    @Override
    public @Nullable Frame next() throws IOException {
        if (!started) {
            started = true;
            advance();
        }
        if (!hasAfter) {
            return null;
        }
        advance();
        if (addsVelocity) {
            deriveVelocities();
        }
        if (addsHeading) {
            deriveHeadings();
        }
        return now;
    }

    private void advance() throws IOException {
        Frame spare = before;
        before = now;
        now = after;
        after = spare;
        Frame next = source.next();
        hasAfter = next != null;
        if (next == null) {
            after.resize(0);
        } else {
            after.copyFrom(next);
        }
    }

    private void deriveVelocities() {
        double[] vx = now.values(Channel.VX);
        double[] vy = now.values(Channel.VY);
        for (int i = 0; i < now.count(); i++) {
            int earlier = before.indexOf(now.id(i));
            int later = after.indexOf(now.id(i));
            Frame from = earlier < 0 ? now : before;
            Frame to = later < 0 ? now : after;
            int start = earlier < 0 ? i : earlier;
            int end = later < 0 ? i : later;
            double seconds = to.time() - from.time();
            vx[i] = seconds > 0 ? (to.x(end) - from.x(start)) / seconds : 0;
            vy[i] = seconds > 0 ? (to.y(end) - from.y(start)) / seconds : 0;
        }
    }

    /** Somebody who stands still keeps the last heading. */
    private void deriveHeadings() {
        double[] x = now.values(Channel.HEADING_X);
        double[] y = now.values(Channel.HEADING_Y);
        for (int i = 0; i < now.count(); i++) {
            double speed = Math.sqrt(now.vx(i) * now.vx(i) + now.vy(i) * now.vy(i));
            if (speed > 0) {
                x[i] = now.vx(i) / speed;
                y[i] = now.vy(i) / speed;
            } else {
                int earlier = before.indexOf(now.id(i));
                x[i] = earlier < 0 ? 0 : before.values(Channel.HEADING_X)[earlier];
                y[i] = earlier < 0 ? 0 : before.values(Channel.HEADING_Y)[earlier];
            }
        }
    }
}
