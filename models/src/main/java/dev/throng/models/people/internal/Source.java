package dev.throng.models.people.internal;

import dev.throng.kernel.World;
import dev.throng.kernel.element.Arguments;
import dev.throng.models.internal.Placement;
import dev.throng.models.internal.Spawner;
import dev.throng.spatial.Area;
import dev.throng.spatial.Bounds;
import org.jspecify.annotations.Nullable;

/** Releases people into an area as they fall due, each as soon as there is room. */
public record Source(Timetable timetable, @Nullable Area area, Arguments group) implements Placement {
    private static final int TRIES = 20_000;

    @Override
    public Bounds bounds() {
        return area == null ? Bounds.NONE : area.bounds();
    }

    @Override
    public void populate(World world, Spawner spawner) {
        Site site = new Site(world, area, spawner.floor, group);
        requireRoomForOne(world, site, spawner.radiusOfComing(0));
        Entrances.of(world).add(new Entrance(world, timetable, site, spawner));
    }

    private void requireRoomForOne(World world, Site site, float radius) {
        var random = world.random("room for one");
        for (int attempt = 0; attempt < TRIES; attempt++) {
            if (site.draw(random.bits(attempt, 0), radius)) {
                return;
            }
        }
        throw group.fault("nobody fits where this group starts: it is inside an obstacle, or too near a wall");
    }
}
