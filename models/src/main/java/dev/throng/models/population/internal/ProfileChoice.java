package dev.throng.models.population.internal;

import dev.throng.kernel.RandomStream;
import dev.throng.kernel.Trait;
import dev.throng.kernel.World;
import dev.throng.kernel.element.Arguments;
import dev.throng.kernel.element.ElementType;
import dev.throng.kernel.element.Parameter;
import java.util.List;
import java.util.Map;

/** Gives each member of a group the traits of one profile, drawn by weight. */
final class ProfileChoice implements Trait {
    private static final Parameter<String> NAME = Parameter.text("name", "One of the scenario's `agent_profiles`.");
    private static final Parameter<Double> WEIGHT = Parameter.number("weight", "Its share, relative to the others.")
            .atLeast(0)
            .orElse(1);
    private static final ElementType<Arguments> SHARE = ElementType.of(
            Arguments.class,
            "profile_share",
            "A profile and how often it is drawn.",
            arguments -> arguments,
            NAME,
            WEIGHT);
    private static final Parameter<List<Arguments>> ONE_OF =
            Parameter.struct("one_of", "The profiles to draw from.", SHARE).list();

    static final ElementType<Trait> TYPE = ElementType.of(
            Trait.class,
            "profile",
            "Each person takes the traits of one profile. Traits written after it win.",
            ProfileChoice::new,
            ONE_OF);

    private final List<Arguments> shares;
    private final double[] weightUpTo;

    private ProfileChoice(Arguments arguments) {
        shares = arguments.get(ONE_OF);
        weightUpTo = new double[shares.size()];
        double total = 0;
        for (int i = 0; i < weightUpTo.length; i++) {
            total += shares.get(i).get(WEIGHT);
            weightUpTo[i] = total;
        }
        if (total == 0) {
            throw arguments.fault("there must be a profile with a weight above 0");
        }
    }

    @Override
    public Initializer bind(World world, String purpose) {
        Initializer[][] byShare =
                shares.stream().map(share -> bind(share, world, purpose)).toArray(Initializer[][]::new);
        RandomStream random = world.random(purpose + "/profile");
        return (row, member) -> {
            double drawn = random.uniform(member, 0) * weightUpTo[byShare.length - 1];
            int chosen = 0;
            while (chosen < byShare.length - 1 && drawn >= weightUpTo[chosen]) {
                chosen++;
            }
            for (Initializer initializer : byShare[chosen]) {
                initializer.apply(row, member);
            }
        };
    }

    private static Initializer[] bind(Arguments share, World world, String purpose) {
        Map<String, List<Trait>> profiles = AgentProfiles.in(world);
        List<Trait> traits = profiles.get(share.get(NAME));
        if (traits == null) {
            throw share.fault(NAME, AgentProfiles.unknown(share.get(NAME), profiles.keySet()));
        }
        return traits.stream().map(trait -> trait.bind(world, purpose)).toArray(Initializer[]::new);
    }
}
