package dev.throng.models.people.internal;

import dev.throng.kernel.World;
import dev.throng.kernel.element.Arguments;
import dev.throng.kernel.element.Point;
import dev.throng.kernel.element.ScenarioException;
import dev.throng.models.internal.Placement;
import dev.throng.models.internal.Spawner;
import dev.throng.spatial.Bounds;

/** One person at exactly a point. */
record OnePerson(Point at, Arguments group) implements Placement {
    @Override
    public Bounds bounds() {
        return Bounds.of(at.x(), at.y());
    }

    @Override
    public void populate(World world, Spawner spawner) {
        try {
            spawner.admit(spawner.create((float) (at.x() - world.originX()), (float) (at.y() - world.originY())));
        } catch (ScenarioException e) {
            throw e.location() == null ? group.fault(GroupKeys.AT, e.reason()) : e;
        }
    }
}
