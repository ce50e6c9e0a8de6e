package dev.throng.models.behaviour.internal;

import dev.throng.kernel.World;
import dev.throng.models.behaviour.Members;
import dev.throng.models.behaviour.VelocityModifier;
import java.util.List;

/** Lets a feature, such as terrain, apply a modifier of its own to everybody. */
public final class Everybody {
    private Everybody() {}

    /** Before any agent exists. {@code purpose} is as for {@link Members#purpose}. */
    public static void modify(World world, VelocityModifier modifier, String purpose) {
        Membership[] members = Membership.install(world, List.of(modifier), null, 0, purpose);
        world.onEnter(row -> Membership.join(members, row));
        world.onLeave(row -> Membership.part(members, row));
    }
}
