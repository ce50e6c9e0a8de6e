package dev.throng.studies.internal.results;

import dev.throng.io.internal.run.RunSummary;
import dev.throng.kernel.World;
import dev.throng.models.measures.Occupancy;
import dev.throng.models.measures.Passages;
import dev.throng.models.measures.internal.CountingLine;
import dev.throng.models.measures.internal.Spread;
import dev.throng.models.measures.internal.Survey;
import java.util.LinkedHashMap;
import java.util.Map;

/** A crowd's measures as fields of the summary. They are public: add to them, but never rename or remove one. */
public final class Figures {
    private Figures() {}

    public static Map<String, Object> of(Crowd crowd) {
        Survey survey = crowd.survey();
        Map<String, Object> fields = fields(
                "egress", passages(survey.egress()),
                "exits", survey.exits().byExit().stream().map(Figures::passages).toList(),
                "lines", survey.lines().stream().map(Figures::line).toList(),
                "areas",
                        survey.areas().stream()
                                .map(area -> area(area, crowd.seconds()))
                                .toList(),
                "travelTime", spread(survey.journeys().travelTime),
                "distance", spread(survey.journeys().distance),
                "peakDensity", crowd.peakDensity(),
                "congestedShare", crowd.congestedShare(),
                "jams",
                        Jam.worstOf(crowd).stream()
                                .map(jam -> jam(jam, crowd.world()))
                                .toList());
        if (survey.isSimulated()) {
            fields.put("delay", spread(survey.journeys().delay));
            fields.put(
                    "stuck",
                    fields(
                            "atEnd",
                            survey.stuck(),
                            "most",
                            survey.stops().most(),
                            "ever",
                            survey.journeys().everStuck()));
            fields.put(
                    "overlaps",
                    fields(
                            "deepest",
                            survey.deepestOverlap(),
                            "mostPairs",
                            survey.contacts().mostPairs()));
        }
        return fields;
    }

    /** With the limit, and whether it held; NaN is written as null. */
    public static Map<String, Object> of(Crowd crowd, RunSummary summary) {
        LimitCheck check = LimitCheck.of(summary, crowd.survey().limit());
        Map<String, Object> fields = fields(
                "limit",
                crowd.survey().limit(),
                "limitHeld",
                check == LimitCheck.HELD || check == LimitCheck.MISSED
                        ? (Object) (check == LimitCheck.HELD)
                        : Double.NaN);
        fields.putAll(of(crowd));
        return fields;
    }

    private static Map<String, Object> passages(Passages passages) {
        return fields(
                "name", passages.name(),
                "count", passages.count(),
                "first", passages.first(),
                "half", passages.timeOf(0.5),
                "p95", passages.timeOf(0.95),
                "last", passages.last(),
                "flow", passages.flow(),
                "steadyFlow", passages.steadyFlow());
    }

    private static Map<String, Object> line(CountingLine line) {
        Map<String, Object> fields = passages(line.tally());
        fields.putAll(fields(
                "forward", line.tally().forward(), "backward", line.tally().backward(), "length", line.length()));
        return fields;
    }

    private static Map<String, Object> area(Occupancy area, double end) {
        return fields(
                "name", area.name(),
                "squareMetres", area.squareMetres(),
                "peakPeople", area.peakPeople(),
                "density", area.density(0, end),
                "voronoiDensity", area.voronoiDensity(0, end),
                "speed", area.speed(0, end));
    }

    private static Map<String, Object> spread(Spread spread) {
        return fields(
                "mean",
                spread.mean(),
                "median",
                spread.quantile(0.5),
                "p95",
                spread.quantile(0.95),
                "max",
                spread.most());
    }

    private static Map<String, Object> jam(Jam jam, World world) {
        return fields(
                "floor", jam.floor(),
                "x", jam.x() + world.originX(),
                "y", jam.y() + world.originY(),
                "seconds", jam.seconds(),
                "peakDensity", jam.peakDensity(),
                "personSeconds", jam.personSeconds());
    }

    /** From names and values in turn. Decimals are cut to four. */
    private static Map<String, Object> fields(Object... namesAndValues) {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            Object value = namesAndValues[i + 1];
            fields.put(
                    namesAndValues[i].toString(),
                    value instanceof Double number ? Math.rint(number * 1e4) / 1e4 : value);
        }
        return fields;
    }
}
