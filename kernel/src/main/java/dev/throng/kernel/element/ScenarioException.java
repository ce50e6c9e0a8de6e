package dev.throng.kernel.element;

import org.jspecify.annotations.Nullable;

/** A scenario cannot be used as it stands. The message is for its author, and starts with the place if that is known. */
public final class ScenarioException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final @Nullable Location location;
    private final String reason;

    public ScenarioException(@Nullable Location location, String reason) {
        super(location == null ? reason : location + ": " + reason);
        this.location = location;
        this.reason = reason;
    }

    public @Nullable Location location() {
        return location;
    }

    /** The message without the place. */
    public String reason() {
        return reason;
    }
}
