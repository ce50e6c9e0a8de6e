package dev.throng.models.population.internal;

import dev.throng.kernel.Feature;
import dev.throng.kernel.Trait;
import dev.throng.kernel.World;
import dev.throng.kernel.element.Arguments;
import dev.throng.kernel.element.ElementType;
import dev.throng.kernel.element.Parameter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Named sets of traits, each of which may build on another. */
final class AgentProfiles implements Feature {
    private static final Parameter<String> NAME = Parameter.text("name", "What groups call it.");
    private static final Parameter<String> INHERITS =
            Parameter.text("inherits", "A profile whose traits apply first.").optional();
    private static final ElementType<Arguments> PROFILE = ElementType.of(
                    Arguments.class,
                    "agent_profile",
                    "A kind of person, with any of a group's traits.",
                    arguments -> arguments,
                    NAME,
                    INHERITS)
            .openTo(Trait.class);
    private static final Parameter<List<Arguments>> PROFILES =
            Parameter.struct("profiles", "The kinds of people.", PROFILE).list();

    static final ElementType<Feature> TYPE = ElementType.of(
            Feature.class,
            "agent_profiles",
            "Kinds of people that groups take with `profile`.",
            AgentProfiles::new,
            PROFILES);

    private final Map<String, List<Trait>> traits = new LinkedHashMap<>();

    /** The profiles of one world. */
    private record Known(Map<String, List<Trait>> traits) {}

    private AgentProfiles(Arguments arguments) {
        Map<String, Arguments> written = new LinkedHashMap<>();
        for (Arguments profile : arguments.get(PROFILES)) {
            if (written.put(profile.get(NAME), profile) != null) {
                throw profile.fault(NAME, "there is already a profile named '" + profile.get(NAME) + "'");
            }
        }
        written.forEach((name, profile) -> traits.put(name, inherited(profile, written)));
    }

    /** Each profile's traits, with those of its ancestors first. */
    static Map<String, List<Trait>> in(World world) {
        return world.service(Known.class, _ -> new Known(new LinkedHashMap<>())).traits();
    }

    @Override
    public Layer layer() {
        return Layer.SETTINGS;
    }

    @Override
    public void install(World world) {
        in(world).putAll(traits);
    }

    private static List<Trait> inherited(Arguments profile, Map<String, Arguments> written) {
        List<Trait> all = new ArrayList<>(profile.extras(Trait.class));
        if (all.stream().anyMatch(ProfileChoice.class::isInstance)) {
            throw profile.fault("a profile takes another's traits with 'inherits', not with 'profile'");
        }
        Set<String> line = new HashSet<>();
        for (Arguments child = profile; child.has(INHERITS); ) {
            String parentName = child.get(INHERITS);
            Arguments parent = written.get(parentName);
            if (parent == null) {
                throw child.fault(INHERITS, unknown(parentName, written.keySet()));
            }
            if (!line.add(parentName)) {
                throw parent.fault(INHERITS, "the profile '" + parentName + "' inherits from itself");
            }
            all.addAll(0, parent.extras(Trait.class));
            child = parent;
        }
        return all;
    }

    static String unknown(String name, Set<String> known) {
        return "there is no agent profile '" + name + "'"
                + (known.isEmpty() ? "" : "; there are " + String.join(", ", known));
    }
}
