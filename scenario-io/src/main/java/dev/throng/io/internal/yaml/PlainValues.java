package dev.throng.io.internal.yaml;

import dev.throng.io.internal.text.Numbers;
import dev.throng.io.internal.text.Problems;
import dev.throng.io.internal.text.Words;
import dev.throng.io.internal.yaml.Node.Entry;
import dev.throng.io.internal.yaml.Node.Mapping;
import dev.throng.io.internal.yaml.Node.Scalar;
import dev.throng.io.internal.yaml.Node.Sequence;
import dev.throng.kernel.element.Distribution;
import dev.throng.kernel.element.Parameter;
import dev.throng.kernel.element.Point;
import dev.throng.kernel.element.ValueType;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the values that a file writes directly: numbers, flags, words, points and distributions. */
final class PlainValues {
    private static final List<String> DISTRIBUTIONS = List.of("normal", "uniform");
    /** A parameter's summary states its unit. Elsewhere "1:12" is more likely a slope than a time. */
    private static final Pattern IN_SECONDS = Pattern.compile("(?i)\\bseconds\\b|\\(s\\)|\\bin s\\b");

    private final Variables variables;

    PlainValues(Variables variables) {
        this.variables = variables;
    }

    Object read(ValueType.Plain type, Node node, Parameter<?> parameter) {
        return switch (type) {
            case NUMBER -> number(node, parameter);
            case INTEGER -> whole(node, parameter);
            case FLAG -> flag(node, parameter);
            case TEXT -> text(node, parameter.name());
            case DISTRIBUTION -> distribution(node, parameter);
            case POINT -> {
                double[] xy = pair(node, parameter, "a point, [x, y]");
                yield new Point(xy[0], xy[1]);
            }
        };
    }

    static String choice(List<String> words, Node node, Parameter<?> parameter) {
        String written = text(node, parameter.name());
        String word = Words.match(written, words);
        if (word == null) {
            throw node.fault("'" + parameter.name() + "' cannot be " + node.shown() + Words.suggest(written, words));
        }
        return word;
    }

    static String text(Node node, String subject) {
        if (node instanceof Scalar scalar) {
            return scalar.text().replace("$$", "$");
        }
        throw node.fault("'" + subject + "' must be text, not " + node.shown());
    }

    static @Nullable Boolean asFlag(Node node) {
        return switch (node instanceof Scalar scalar ? Words.fold(scalar.text()) : "") {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> null;
        };
    }

    static boolean isDistribution(Mapping mapping) {
        return mapping.entries().size() == 1 && Words.match(mapping.keys().getFirst(), DISTRIBUTIONS) != null;
    }

    private double number(Node node, Parameter<?> parameter) {
        return variables.number(
                node, parameter.name(), IN_SECONDS.matcher(parameter.summary()).find());
    }

    /** A computed count is rounded, so that {@code people / 3} works for any number of people. */
    private double whole(Node node, Parameter<?> parameter) {
        double value = number(node, parameter);
        boolean literal = node instanceof Scalar scalar && !Double.isNaN(Numbers.parse(scalar.text()));
        return literal ? value : Math.floor(value + 0.5);
    }

    private static boolean flag(Node node, Parameter<?> parameter) {
        Boolean flag = asFlag(node);
        if (flag == null) {
            throw node.fault("'" + parameter.name() + "' must be true or false, not " + node.shown());
        }
        return flag;
    }

    private Distribution distribution(Node node, Parameter<?> parameter) {
        if (node instanceof Scalar) {
            return Distribution.constant(number(node, parameter));
        }
        if (!(node instanceof Mapping mapping) || mapping.entries().size() != 1) {
            throw node.fault("'" + parameter.name() + "' must be a number, {normal: [mean, deviation]} or"
                    + " {uniform: [least, most]}, not " + node.shown());
        }
        Entry entry = mapping.entries().getFirst();
        String name = Words.match(entry.key(), DISTRIBUTIONS);
        if (name == null) {
            throw node.fault("there is no distribution " + Problems.quote(entry.key())
                    + Words.suggest(entry.key(), DISTRIBUTIONS));
        }
        boolean normal = name.equals("normal");
        double[] pair =
                pair(entry.value(), parameter, normal ? "{normal: [mean, deviation]}" : "{uniform: [least, most]}");
        return normal ? Distribution.normal(pair[0], pair[1]) : Distribution.uniform(pair[0], pair[1]);
    }

    private double[] pair(Node node, Parameter<?> parameter, String form) {
        if (!(variables.expand(node) instanceof Sequence list) || list.items().size() != 2) {
            throw node.fault("'" + parameter.name() + "' must be " + form + ", not " + node.shown());
        }
        return list.items().stream()
                .mapToDouble(item -> number(item, parameter))
                .toArray();
    }
}
