package dev.throng.io.internal.yaml;

import dev.throng.Scenario;
import dev.throng.io.InputException;
import dev.throng.io.internal.ReadRequest;
import dev.throng.io.internal.ScenarioFormat;
import dev.throng.io.internal.Setting;
import dev.throng.io.internal.text.Numbers;
import dev.throng.io.internal.text.Problems;
import dev.throng.io.internal.text.TextFiles;
import dev.throng.io.internal.yaml.Node.Entry;
import dev.throng.io.internal.yaml.Node.Mapping;
import dev.throng.io.internal.yaml.Node.Scalar;
import dev.throng.kernel.element.ElementCatalog;
import dev.throng.kernel.element.ElementType;
import dev.throng.kernel.element.Location;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Supplier;

/** Native scenarios, in YAML or JSON. */
public final class YamlFormat implements ScenarioFormat {
    public static final int VERSION = 1;

    private static final String VERSION_KEY = "throng";
    private static final String MODEL_KEY = "model";

    @Override
    public boolean reads(Path file) {
        return Set.of("yaml", "yml", "json").contains(TextFiles.extension(file));
    }

    @Override
    public Scenario read(Path file, ReadRequest request) {
        return read(Scenario.TYPE, TextFiles.read(file, request.problems()), file, request);
    }

    /** Makes any element from the text of a versioned document. Files that it names are looked for beside {@code file}. */
    public static <K> K read(ElementType<K> type, String text, Path file, ReadRequest request) {
        return bind(type, () -> versioned(YamlParser.parseFile(text, file.toString()), file), file, request);
    }

    /** Makes a scenario from a document that another format was translated into. It has no version key. */
    public static Scenario bind(Mapping document, Path file, ReadRequest request) {
        return bind(Scenario.TYPE, () -> document, file, request);
    }

    private static <K> K bind(ElementType<K> type, Supplier<Mapping> source, Path file, ReadRequest request) {
        Problems problems = request.problems();
        try {
            Mapping document = edited(source.get(), request);
            Binder binder = new Binder(file, ElementCatalog.load(), new Variables(document), problems);
            K element = binder.bind(type, document.without(Variables.KEY));
            if (element != null && !problems.hasErrors()) {
                return element;
            }
        } catch (IllegalArgumentException e) {
            problems.add(e, new Location(file.toString(), 0));
        }
        throw new InputException(problems.all());
    }

    /** Checks the version and returns the rest. */
    private static Mapping versioned(Node root, Path file) {
        Node version = root instanceof Mapping mapping ? mapping.get(VERSION_KEY) : null;
        if (version == null) {
            String what = root instanceof Node.Empty ? "the file is empty" : "the format's version is missing";
            throw root.fault(what + "; a scenario starts with 'throng: " + VERSION + "'");
        }
        double number = version instanceof Scalar scalar ? Numbers.parse(scalar.text()) : Double.NaN;
        if (number != VERSION) {
            throw version.fault(
                    number > VERSION
                            ? "format version " + version.shown() + " needs a newer Throng; this one reads version "
                                    + VERSION
                            : "'throng' must be the format's version, " + VERSION + ", not " + version.shown());
        }
        return new Mapping(Mapping.around(root).without(VERSION_KEY).entries(), new Location(file.toString(), 0));
    }

    private static Mapping edited(Mapping document, ReadRequest request) {
        Mapping edited = document;
        String model = request.model();
        if (model != null && !choosesModel(document, model)) {
            Location option = new Location("--model " + model, 0);
            edited = edited.with(new Entry(MODEL_KEY, new Scalar(model, option), option));
        }
        for (Setting setting : request.settings()) {
            edited = Edit.apply(edited, setting);
        }
        return edited;
    }

    /** Asking for the file's own model keeps the file's settings of it. */
    private static boolean choosesModel(Mapping document, String model) {
        return document.get(MODEL_KEY) instanceof Mapping chosen
                && (chosen.get(model) != null
                        || (chosen.get("name") instanceof Scalar name && Mapping.sameKey(name.text(), model)));
    }
}
