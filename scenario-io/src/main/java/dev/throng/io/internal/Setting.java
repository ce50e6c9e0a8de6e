package dev.throng.io.internal;

import dev.throng.kernel.element.Location;

/** One change to a scenario from outside its file: a path of keys and a value in YAML. */
public record Setting(String path, String value) {
    /** What messages name in place of a file and line. */
    public Location location() {
        return new Location("--set " + path + "=" + value, 0);
    }
}
