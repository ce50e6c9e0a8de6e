package dev.throng.models.navigation;

import dev.throng.Simulation;
import dev.throng.models.navigation.internal.Blocks;
import dev.throng.models.navigation.internal.Exits;
import dev.throng.models.navigation.internal.PlanCheck;
import java.util.List;

/** Changes the exits and obstacles of a running simulation. Use it from the stepping thread. */
public final class Navigation {
    private final Simulation simulation;

    private Navigation(Simulation simulation) {
        this.simulation = simulation;
    }

    public static Navigation of(Simulation simulation) {
        return new Navigation(simulation);
    }

    /**
     * Opens or shuts an exit. Those who were heading for a shut exit take another, or wait.
     *
     * @throws IllegalArgumentException if there is no such exit
     */
    public void setExitOpen(String name, boolean open) {
        Exits.existing(simulation.world(), name).setOpen(name, open);
    }

    /**
     * Puts up or takes away the {@linkplain Blockage obstacles} of a name, from the next step on.
     *
     * @throws IllegalArgumentException if there is none
     */
    public void setBlocked(String name, boolean blocked) {
        Blocks.of(simulation.world()).setPresent(name, blocked);
    }

    /** Faults of the plan, for the people now in it: exits out of reach, gaps too narrow, people cut off. */
    public List<String> findings() {
        return PlanCheck.findings(simulation.world());
    }
}
