package dev.throng.models.internal;

import dev.throng.kernel.Bodies;
import dev.throng.kernel.Trait;
import dev.throng.kernel.World;
import dev.throng.kernel.internal.BodyColumns;
import dev.throng.kernel.internal.Engine;
import java.util.ArrayList;
import java.util.List;

/** Creates the members of one group in one simulation. Between steps or in the admit stage only. */
public final class Spawner {
    /** The default traits, then the group's own. */
    public final List<Trait> traits = new ArrayList<>();

    /** Unique to the group; the names of its random streams start with it. */
    public final String purpose;

    private final Engine engine;
    private final Trait.Initializer[] initializers;
    private final float defaultMaxSpeed;
    private int members;

    public Spawner(World world, String purpose, List<Trait> own, int firstMember) {
        this.engine = Engine.of(world);
        this.purpose = purpose;
        traits.addAll(Defaults.of(world).traits);
        traits.addAll(own);
        initializers = traits.stream().map(trait -> trait.bind(world, purpose)).toArray(Trait.Initializer[]::new);
        boolean limited = own.stream()
                .anyMatch(trait -> trait instanceof AgentProperty.Setting setting
                        && setting.property().equals(AgentProperty.MAX_SPEED.name()));
        defaultMaxSpeed = limited ? Float.NaN : BodyColumns.MAX_SPEED;
        members = firstMember;
    }

    /** Adds an agent with the group's traits and returns its row. Make any changes, then call {@link #admit}. */
    public int create(float x, float y) {
        int row = engine.addRow(x, y);
        for (Trait.Initializer initializer : initializers) {
            initializer.apply(row, members);
        }
        members++;
        return row;
    }

    /** Announces a created agent to the systems that wait for new ones. */
    public void admit(int row) {
        Bodies bodies = engine.bodies();
        if (bodies.maxSpeed().get(row) == defaultMaxSpeed) {
            // A limit that nobody asked for must not overrule a speed that somebody did.
            float vx = bodies.preferredVx().get(row);
            float vy = bodies.preferredVy().get(row);
            float wanted = Math.max(bodies.speed().get(row), (float) Math.sqrt(vx * vx + vy * vy));
            bodies.maxSpeed().set(row, Math.max(defaultMaxSpeed, wanted));
        }
        engine.entered(row);
    }
}
