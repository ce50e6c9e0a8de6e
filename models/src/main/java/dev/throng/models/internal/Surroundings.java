package dev.throng.models.internal;

import dev.throng.kernel.Stage;
import dev.throng.kernel.World;
import dev.throng.spatial.internal.walls.Wall;
import dev.throng.spatial.internal.walls.WallIndex;
import dev.throng.store.IntColumn;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The walls of a world, and the rules for who is whose neighbour. Change them from the stepping thread. */
public final class Surroundings {
    /** The wall classes that each agent sees, as a bit mask. */
    public final IntColumn wallMask;

    /** Whether people behind a wall are ignored. Set it while features are installed. */
    public boolean wallsHideNeighbours = true;

    /** People further above or below than this are ignored; infinite where all share one floor. Set it likewise. */
    public float neighbourHeight = Float.POSITIVE_INFINITY;

    private final World world;
    private final Map<Object, List<Wall>> wallsByOwner = new LinkedHashMap<>();
    private WallIndex index = WallIndex.EMPTY;
    private boolean changed;

    private Surroundings(World world) {
        this.world = world;
        wallMask = world.intColumn("wall_mask", -1);
        world.addSerialSystem(Stage.INDEX, "index walls", this::rebuildIfChanged);
    }

    public static Surroundings of(World world) {
        return world.service(Surroundings.class, Surroundings::new);
    }

    /** Adds or replaces one owner's walls. A change after the index stage counts from the next step. */
    public void setWalls(Object owner, List<Wall> walls) {
        wallsByOwner.put(owner, walls);
        changed = true;
    }

    /** Returns whether the owner had any. */
    public boolean removeWalls(Object owner) {
        boolean had = wallsByOwner.remove(owner) != null;
        changed |= had;
        return had;
    }

    /** The walls as of this step's index stage. For chunk systems. */
    public WallIndex walls() {
        return index;
    }

    /** The walls with all changes so far. For serial code. */
    public WallIndex currentWalls() {
        rebuildIfChanged();
        return index;
    }

    /** Indexes the walls that features have given, once for all simulations of the scenario. */
    public void indexInitialWalls() {
        if (changed) {
            List<Wall> all = allWalls();
            index = world.shared(all, WallIndex.class, () -> new WallIndex(all));
            changed = false;
        }
    }

    private void rebuildIfChanged() {
        if (changed) {
            index = new WallIndex(allWalls());
            changed = false;
        }
    }

    private List<Wall> allWalls() {
        return wallsByOwner.values().stream().flatMap(List::stream).toList();
    }
}
