package dev.throng.kernel.internal;

import dev.throng.kernel.Access;
import dev.throng.kernel.ChunkSystem;
import dev.throng.kernel.Stage;
import dev.throng.kernel.Switch;

/** A system with its place in the step. A serial one is called once, with all rows. */
final class ScheduledSystem implements Switch {
    final Stage stage;
    final String name;
    final Access access;
    final ChunkSystem body;
    final boolean serial;
    boolean on = true;

    ScheduledSystem(Stage stage, String name, Access access, ChunkSystem body, boolean serial) {
        this.stage = stage;
        this.name = name;
        this.access = access;
        this.body = body;
        this.serial = serial;
    }

    @Override
    public void setOn(boolean value) {
        on = value;
    }
}
