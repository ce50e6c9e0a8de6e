package dev.throng.io.internal.trajectory;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/**
 * What holds for all frames of a trajectory.
 *
 * @param interval seconds from one frame number to the next
 */
public record TrackInfo(double interval, List<Channel> channels, Plan plan) {
    public TrackInfo {
        channels = List.copyOf(channels);
    }

    public boolean has(Channel channel) {
        return channel.indexIn(channels) >= 0;
    }

    /** Frames a second, without the noise that the division leaves in the last digits. */
    public String rateText() {
        return new BigDecimal(1 / interval, new MathContext(12))
                .stripTrailingZeros()
                .toPlainString();
    }
}
