package dev.throng;

import dev.throng.kernel.Trait;
import dev.throng.kernel.element.Arguments;
import dev.throng.kernel.element.Distribution;
import dev.throng.kernel.element.ElementType;
import dev.throng.kernel.element.Parameter;
import dev.throng.kernel.element.Table;
import dev.throng.models.internal.AgentProperty;
import dev.throng.models.internal.Placement;
import dev.throng.models.internal.TablePlacement;
import java.util.ArrayList;
import java.util.List;

/** People who appear in the same way and share their traits. Immutable. */
public final class Group {
    private static final Parameter<Table> AGENTS = Parameter.resource(
                    "agents",
                    "A table with a row for each person: x, y and optionally vx, vy, radius, speed, pref_vx, pref_vy.",
                    Table.class)
            .optional();
    private static final Parameter<Placement> PLACE = Parameter.element(
                    "place", "Another way to place people.", Placement.class)
            .optional();

    /** How a group is written in a scenario file. */
    public static final ElementType<Group> TYPE = ElementType.of(
                    Group.class, "group", "People who appear in the same way.", Group::from, AGENTS, PLACE)
            .openTo(Trait.class);

    final Placement placement;
    final List<Trait> traits;

    private Group(Placement placement, List<Trait> traits) {
        this.placement = placement;
        this.traits = traits;
    }

    /** One person for each row, with the columns of a scenario file's {@code agents}. */
    public static Group of(Table agents) {
        return new Group(new TablePlacement(agents), List.of());
    }

    public Group headingFor(Goal goal) {
        return with(goal.asTrait());
    }

    public Group radius(Distribution metres) {
        return with(AgentProperty.RADIUS.trait(metres));
    }

    /** The speed at which they like to walk. */
    public Group speed(Distribution metresPerSecond) {
        return with(AgentProperty.SPEED.trait(metresPerSecond));
    }

    public Group maxSpeed(Distribution metresPerSecond) {
        return with(AgentProperty.MAX_SPEED.trait(metresPerSecond));
    }

    /** With any trait, for example one from the {@link dev.throng.kernel.element.ElementCatalog}. */
    public Group with(Trait trait) {
        List<Trait> more = new ArrayList<>(traits);
        more.add(trait);
        return new Group(placement, more);
    }

    private static Group from(Arguments arguments) {
        if (arguments.has(AGENTS) == arguments.has(PLACE)) {
            throw arguments.fault("a group needs either 'agents' or 'place'");
        }
        Placement placement = arguments.has(AGENTS) ? new TablePlacement(arguments.get(AGENTS)) : arguments.get(PLACE);
        return new Group(placement, arguments.extras(Trait.class));
    }
}
