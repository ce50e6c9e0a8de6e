package dev.throng.models.population.internal;

import dev.throng.kernel.RandomStream;
import dev.throng.kernel.Trait;
import dev.throng.kernel.World;
import dev.throng.kernel.element.Arguments;
import dev.throng.kernel.element.ElementType;
import dev.throng.kernel.element.Parameter;
import dev.throng.models.internal.Spawner.Sizing;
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
        return new Drawing(world, purpose);
    }

    private final class Drawing implements Initializer, Sizing {
        private final RandomStream random;
        private final Initializer[][] initializers = new Initializer[shares.size()][];
        private final Sizing[] sizings = new Sizing[shares.size()];

        Drawing(World world, String purpose) {
            random = world.random(purpose + "/profile");
            Map<String, List<Trait>> profiles = AgentProfiles.in(world);
            for (int i = 0; i < sizings.length; i++) {
                Arguments share = shares.get(i);
                List<Trait> traits = profiles.get(share.get(NAME));
                if (traits == null) {
                    throw share.fault(NAME, AgentProfiles.unknown(share.get(NAME), profiles.keySet()));
                }
                initializers[i] =
                        traits.stream().map(trait -> trait.bind(world, purpose)).toArray(Initializer[]::new);
                sizings[i] = Sizing.of(traits, initializers[i], world, purpose);
            }
        }

        @Override
        public void apply(int row, int member) {
            for (Initializer initializer : initializers[shareOf(member)]) {
                initializer.apply(row, member);
            }
        }

        @Override
        public float radius(int member) {
            return sizings[shareOf(member)].radius(member);
        }

        private int shareOf(int member) {
            int last = weightUpTo.length - 1;
            double drawn = random.uniform(member, 0) * weightUpTo[last];
            int share = 0;
            while (share < last && drawn >= weightUpTo[share]) {
                share++;
            }
            return share;
        }
    }
}
