package dev.throng.studies.internal.validation;

import dev.throng.Scenario;
import dev.throng.io.ScenarioReader;
import dev.throng.studies.internal.page.Format;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A shipped scenario with some values changed.
 *
 * @param file relative to the folder of profiles
 * @param sketch the title of a drawing of the run's tracks; empty for none
 */
record Setup(String file, Map<String, String> settings, String sketch) {
    static Setup of(String name) {
        return new Setup("validation/" + name + ".yaml", Map.of(), "");
    }

    Setup with(String path, String value) {
        Map<String, String> more = new LinkedHashMap<>(settings);
        more.put(path, value);
        return new Setup(file, more, sketch);
    }

    Setup with(String path, double value) {
        return with(path, Format.plain(value, 9));
    }

    /** One setup for each value. Only the first is drawn. */
    List<Setup> varying(String path, double... values) {
        return Arrays.stream(values)
                .mapToObj(value -> with(path, value).drawn(value == values[0] ? sketch : ""))
                .toList();
    }

    Setup drawn(String title) {
        return new Setup(file, settings, title);
    }

    Path path(Conditions conditions) {
        return conditions.profiles().resolve(file);
    }

    Scenario read(Conditions conditions) {
        ScenarioReader reader = ScenarioReader.create();
        String model = conditions.model();
        if (model != null) {
            reader = reader.model(model);
        }
        for (var setting : allSettings(conditions).entrySet()) {
            reader = reader.set(setting.getKey(), setting.getValue());
        }
        return reader.read(path(conditions));
    }

    /** Repeats the run from the project's folder. */
    String command(Conditions conditions) {
        StringBuilder command = new StringBuilder("./throng run profiles/" + file);
        String model = conditions.model();
        if (model != null) {
            command.append(" --model ").append(forShell(model));
        }
        allSettings(conditions)
                .forEach((path, value) -> command.append(" --set ").append(forShell(path + "=" + value)));
        return command.toString();
    }

    private Map<String, String> allSettings(Conditions conditions) {
        Map<String, String> all = new LinkedHashMap<>();
        all.put("time_step", Format.plain(conditions.timeStep(), 9));
        all.putAll(settings);
        conditions.settings().forEach((path, value) -> {
            all.remove(path);
            all.put(path, value);
        });
        return all;
    }

    private static String forShell(String word) {
        return word.matches("[\\w.=/-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
