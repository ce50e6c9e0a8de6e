package dev.throng.io.internal.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What came of a run. {@code figures} are those that the scenario's elements report. */
public record RunSummary(
        int agents,
        int finished,
        long steps,
        double simulatedSeconds,
        double nsPerAgentStep,
        int threads,
        int lanes,
        String stateHash,
        int seed,
        Ending ending,
        Map<String, Double> figures,
        List<String> warnings) {

    /** The JSON fields. They are public: add to them, but never rename or remove one. */
    public Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("agents", agents);
        fields.put("finished", finished);
        fields.put("steps", steps);
        fields.put("simulatedSeconds", simulatedSeconds);
        fields.put("nsPerAgentStep", Math.round(nsPerAgentStep * 100) / 100.0);
        fields.put("threads", threads);
        fields.put("lanes", lanes);
        fields.put("stateHash", stateHash);
        fields.put("seed", seed);
        fields.put("ending", ending.word());
        fields.put("figures", figures);
        fields.put("warnings", warnings);
        return fields;
    }
}
