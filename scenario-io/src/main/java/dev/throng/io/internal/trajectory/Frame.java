package dev.throng.io.internal.trajectory;

import java.util.Arrays;
import java.util.List;

/** Everyone who is present at one time, in the order of their ids, in metres and seconds. Its owner reuses it. */
public final class Frame {
    private final List<Channel> channels;

    /** One array for each channel, and a last one of zeros for all that are missing. */
    private final double[][] values;

    private final int x, y, z, vx, vy;
    private int[] ids = new int[0];
    private int count;
    private long number;
    private double time;

    public Frame(List<Channel> channels) {
        this.channels = List.copyOf(channels);
        values = new double[channels.size() + 1][0];
        x = slot(Channel.X);
        y = slot(Channel.Y);
        z = slot(Channel.Z);
        vx = slot(Channel.VX);
        vy = slot(Channel.VY);
    }

    /** Makes this another frame, whose {@link #ids} and {@link #values} the caller then fills in. */
    public void reset(long newNumber, double newTime, int people) {
        number = newNumber;
        time = newTime;
        resize(people);
    }

    /** Keeps the people who fit. The arrays may be replaced. */
    public void resize(int people) {
        count = people;
        if (ids.length < people) {
            ids = Arrays.copyOf(ids, people + people / 4);
            Arrays.setAll(values, slot -> Arrays.copyOf(values[slot], ids.length));
        }
    }

    /** Copies the other frame's people, and those of this frame's channels that it has. */
    public void copyFrom(Frame other) {
        reset(other.number, other.time, other.count);
        System.arraycopy(other.ids, 0, ids, 0, count);
        for (int slot = 0; slot < channels.size(); slot++) {
            System.arraycopy(other.values(channels.get(slot)), 0, values[slot], 0, count);
        }
    }

    public int count() {
        return count;
    }

    /** Rises from frame to frame, and skips frames that the file lacks. */
    public long number() {
        return number;
    }

    public double time() {
        return time;
    }

    /** Valid up to {@link #count}. */
    public int[] ids() {
        return ids;
    }

    /** Valid up to {@link #count}. A channel that the frame lacks is all zeros, which must stay so. */
    public double[] values(Channel channel) {
        return values[slot(channel)];
    }

    public int id(int index) {
        return ids[index];
    }

    /** The index of a person; negative if absent. */
    public int indexOf(int id) {
        return Arrays.binarySearch(ids, 0, count, id);
    }

    public double x(int index) {
        return values[x][index];
    }

    public double y(int index) {
        return values[y][index];
    }

    public double z(int index) {
        return values[z][index];
    }

    public double vx(int index) {
        return values[vx][index];
    }

    public double vy(int index) {
        return values[vy][index];
    }

    private int slot(Channel channel) {
        int index = channel.indexIn(channels);
        return index < 0 ? channels.size() : index;
    }
}
