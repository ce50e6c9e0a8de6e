package dev.throng.io.internal.scb;

import dev.throng.io.internal.trajectory.Channel;
import java.util.Arrays;
import java.util.List;

/** The versions of the format, which differ in the floats that each agent has in each frame. */
public enum ScbVersion {
    V1_0("1.0", Value.X, Value.Y, Value.ANGLE),
    V2_0("2.0", Value.X, Value.Y, Value.ANGLE),
    V2_1("2.1", Value.X, Value.Y, Value.ANGLE, Value.STATE),
    V2_2("2.2", Value.X, Value.Y, Value.ANGLE, Value.STATE, Value.PREFERRED_VX, Value.PREFERRED_VY, Value.VX, Value.VY),
    V2_3("2.3", Value.X, Value.Y, Value.HEADING_X, Value.HEADING_Y),
    V2_4("2.4", Value.X, Value.Z, Value.Y, Value.ANGLE);

    public static final ScbVersion DEFAULT = V2_1;

    final String text;

    @SuppressWarnings("ImmutableEnumChecker") // List.of
    final List<Value> record;

    enum Value {
        X(Channel.X),
        Y(Channel.Y),
        Z(Channel.Z),
        ANGLE(Channel.HEADING_X, Channel.HEADING_Y),
        HEADING_X(Channel.HEADING_X),
        HEADING_Y(Channel.HEADING_Y),
        STATE(Channel.STATE),
        PREFERRED_VX(Channel.PREFERRED_VX),
        PREFERRED_VY(Channel.PREFERRED_VY),
        VX(Channel.VX),
        VY(Channel.VY);

        @SuppressWarnings("ImmutableEnumChecker") // List.of
        final List<Channel> channels;

        Value(Channel... channels) {
            this.channels = List.of(channels);
        }
    }

    ScbVersion(String text, Value... record) {
        this.text = text;
        this.record = List.of(record);
    }

    List<Channel> channels() {
        return record.stream().flatMap(value -> value.channels.stream()).toList();
    }

    public static ScbVersion named(String text) {
        return Arrays.stream(values())
                .filter(version -> version.text.equals(text))
                .findFirst()
                .orElseThrow();
    }

    public static List<String> names() {
        return Arrays.stream(values()).map(version -> version.text).toList();
    }
}
