package dev.throng.kernel.element;

import java.io.Serializable;

/** A place in a file. Lines count from 1; 0 stands for the whole file. */
public record Location(String file, int line) implements Serializable {
    @Override
    public String toString() {
        return line > 0 ? file + ":" + line : file;
    }
}
