package dev.throng.models.calibration.internal;

import dev.throng.kernel.RandomStream;
import dev.throng.kernel.Trait;
import dev.throng.kernel.element.Distribution;
import dev.throng.kernel.element.ElementType;
import dev.throng.kernel.element.Parameter;
import java.util.List;
import java.util.stream.Stream;

/** Walking speeds by age and sex, after the RiMEA and IMO guidelines. */
final class AgeGroups {
    private static final String RIMEA = "rimea";
    private static final String IMO_PASSENGERS = "imo_passengers";
    private static final String IMO_CREW = "imo_crew";

    /** RiMEA's mean speeds by age. Those from 20 to 70 are read off its curve; the others are our assumption. */
    private static final double[] YEARS = {3, 10, 20, 30, 40, 50, 60, 70, 85};

    private static final double[] MEAN_SPEEDS = {0.6, 1.2, 1.62, 1.54, 1.48, 1.41, 1.27, 1.07, 0.65};

    /** The deviation is 0.3 m/s at 20; that it keeps this proportion at other ages is our assumption. */
    private static final Distribution PERSONAL_FACTOR = Distribution.normal(1, 0.3 / 1.62);

    private static final double MEAN_AGE = 50, AGE_DEVIATION = 20, YOUNGEST = 10, OLDEST = 85;

    private record Band(String name, int percentOfPassengers, int percentOfCrew, double slowest, double fastest) {}

    private static final List<Band> IMO = List.of(
            new Band("imo_women_under_30", 7, 50, 0.93, 1.55),
            new Band("imo_women_30_to_50", 7, 0, 0.71, 1.19),
            new Band("imo_women_over_50", 16, 0, 0.56, 0.94),
            new Band("imo_women_impaired_1", 10, 0, 0.43, 0.71),
            new Band("imo_women_impaired_2", 10, 0, 0.37, 0.61),
            new Band("imo_men_under_30", 7, 50, 1.11, 1.85),
            new Band("imo_men_30_to_50", 7, 0, 0.97, 1.62),
            new Band("imo_men_over_50", 16, 0, 0.84, 1.40),
            new Band("imo_men_impaired_1", 10, 0, 0.64, 1.06),
            new Band("imo_men_impaired_2", 10, 0, 0.55, 0.91));

    private static final Parameter<String> NAME = Parameter.choice(
            "name",
            "RiMEA's standard population, one of IMO's two mixes, or one of its groups.",
            Stream.concat(
                            Stream.of(RIMEA, IMO_PASSENGERS, IMO_CREW),
                            IMO.stream().map(Band::name))
                    .toArray(String[]::new));
    private static final Parameter<Distribution> AGE_IN_YEARS =
            Parameter.distribution("years", "The age.").atLeast(0);

    static final ElementType<Trait> AGE_GROUP = ElementType.of(
            Trait.class,
            "age_group",
            "Draws walking speeds from a guideline's population, in place of `speed`.",
            arguments -> trait(named(arguments.get(NAME))),
            NAME);
    static final ElementType<Trait> AGE = ElementType.of(
            Trait.class,
            "age",
            "Draws walking speeds from RiMEA's curve of speed by age, in place of `speed`.",
            arguments -> aged(arguments.get(AGE_IN_YEARS)),
            AGE_IN_YEARS);

    @FunctionalInterface
    private interface Speeds {
        double draw(RandomStream kinds, RandomStream speeds, int member);
    }

    private AgeGroups() {}

    private static Trait aged(Distribution years) {
        return trait((kinds, speeds, member) -> speedAt(years.draw(kinds, member, 0), speeds, member));
    }

    private static Speeds named(String name) {
        if (name.equals(RIMEA)) {
            return (kinds, speeds, member) -> speedAt(standardAge(kinds, member), speeds, member);
        }
        List<Band> hundred = IMO.stream()
                .flatMap(band -> Stream.generate(() -> band).limit(percent(band, name)))
                .toList();
        return (kinds, speeds, member) -> {
            Band band = hundred.get((int) (hundred.size() * kinds.uniform(member, 0)));
            return band.slowest() + (band.fastest() - band.slowest()) * speeds.uniform(member, 0);
        };
    }

    private static int percent(Band band, String group) {
        return switch (group) {
            case IMO_PASSENGERS -> band.percentOfPassengers();
            case IMO_CREW -> band.percentOfCrew();
            default -> band.name().equals(group) ? 100 : 0;
        };
    }

    private static double standardAge(RandomStream random, int member) {
        for (int attempt = 0; ; attempt++) {
            double years = MEAN_AGE + AGE_DEVIATION * random.normal(member, attempt);
            if (YOUNGEST <= years && years <= OLDEST) {
                return years;
            }
        }
    }

    private static double speedAt(double years, RandomStream random, int member) {
        int above = 1;
        while (above < YEARS.length - 1 && YEARS[above] < years) {
            above++;
        }
        double between = Math.clamp((years - YEARS[above - 1]) / (YEARS[above] - YEARS[above - 1]), 0, 1);
        double mean = MEAN_SPEEDS[above - 1] + between * (MEAN_SPEEDS[above] - MEAN_SPEEDS[above - 1]);
        return mean * PERSONAL_FACTOR.draw(random, member, 0);
    }

    private static Trait trait(Speeds drawn) {
        return (world, purpose) -> {
            RandomStream kinds = world.random(purpose + "/age");
            RandomStream speeds = world.random(purpose + "/speed for age");
            return (row, member) -> world.bodies().speed().set(row, (float) drawn.draw(kinds, speeds, member));
        };
    }
}
