package dev.throng.io.internal.yaml;

import dev.throng.io.internal.text.Numbers;
import dev.throng.io.internal.text.Problems;
import dev.throng.io.internal.text.Times;
import dev.throng.io.internal.text.Words;
import dev.throng.io.internal.yaml.Node.Entry;
import dev.throng.io.internal.yaml.Node.Mapping;
import dev.throng.io.internal.yaml.Node.Scalar;
import dev.throng.kernel.element.ScenarioException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The file's {@code parameters}: named values for the rest of the file. Each may use those above it. */
final class Variables {
    static final String KEY = "parameters";

    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*");

    private final Map<String, Node> values = new LinkedHashMap<>();
    private final Map<String, Double> numbers = new HashMap<>();
    /** Why a parameter is no number. That is a fault only once it is used as one. */
    private final Map<String, ScenarioException> notNumbers = new HashMap<>();

    Variables(Mapping document) {
        Node section = document.get(KEY);
        if (section == null || section instanceof Node.Empty) {
            return;
        }
        if (!(section instanceof Mapping mapping) || mapping.get(Mapping.BARE) != null) {
            throw section.fault("'parameters' must be a block of names and values");
        }
        mapping.entries().forEach(this::define);
    }

    private void define(Entry entry) {
        String name = entry.key();
        if (!NAME.matcher(name).matches()) {
            throw new ScenarioException(
                    entry.location(),
                    "a parameter's name has only letters, digits and '_', unlike " + Problems.quote(name));
        }
        Node value = expand(entry.value());
        try {
            numbers.put(name, number(value, name, false));
        } catch (ScenarioException e) {
            notNumbers.put(name, e);
        }
        values.put(name, value);
    }

    List<String> names() {
        return new ArrayList<>(values.keySet());
    }

    /** Replaces a lone {@code $name} by that parameter's value, and each {@code $(expression)} in text by its result. */
    Node expand(Node node) {
        if (!(node instanceof Scalar scalar) || scalar.text().indexOf('$') < 0) {
            return node;
        }
        String text = scalar.text();
        if (text.startsWith("$") && NAME.matcher(text.substring(1)).matches()) {
            String name = Words.match(text.substring(1), values.keySet());
            Node value = name == null ? null : values.get(name);
            if (value == null) {
                throw node.fault(unknown(text.substring(1)));
            }
            return value;
        }
        StringBuilder expanded = new StringBuilder();
        int done = 0;
        for (int start = nextExpression(text, 0); start >= 0; start = nextExpression(text, done)) {
            int end = afterClosingBracket(text, start + 2);
            double value = number(new Scalar(text.substring(start + 1, end), node.location()), "$(...)", false);
            expanded.append(text, done, start)
                    .append(BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
            done = end;
        }
        return new Scalar(expanded.append(text, done, text.length()).toString(), node.location());
    }

    /** A number or an expression; with {@code seconds}, also a time. {@code subject} is the key, for messages. */
    double number(Node written, String subject, boolean seconds) {
        Node node = written instanceof Scalar scalar && !scalar.text().contains("$(") ? expand(written) : written;
        String refusal = "'" + subject + "' must be a number, not " + node.shown();
        if (!(node instanceof Scalar scalar)) {
            throw node.fault(refusal);
        }
        double plain = seconds ? Times.parse(scalar.text()) : Numbers.parse(scalar.text());
        if (!Double.isNaN(plain)) {
            return plain;
        }
        try {
            return Expression.evaluate(scalar.text(), name -> valueOf(name, seconds));
        } catch (ScenarioException placed) {
            throw placed;
        } catch (IllegalArgumentException e) {
            boolean justAWord = values.isEmpty() && NAME.matcher(scalar.text()).matches();
            throw node.fault(justAWord ? refusal : refusal + ": " + e.getMessage());
        }
    }

    private double valueOf(String written, boolean seconds) {
        String name = Words.match(written, values.keySet());
        if (name == null) {
            if (written.equalsIgnoreCase("pi")) {
                return Math.PI;
            }
            throw new IllegalArgumentException(unknown(written));
        }
        ScenarioException fault = notNumbers.get(name);
        if (fault == null) {
            return numbers.getOrDefault(name, Double.NaN);
        }
        double time = seconds && values.get(name) instanceof Scalar scalar ? Times.parse(scalar.text()) : Double.NaN;
        if (Double.isNaN(time)) {
            throw fault;
        }
        return time;
    }

    private String unknown(String name) {
        return "no parameter " + Problems.quote(name) + " is defined above" + Words.suggest(name, values.keySet());
    }

    /** {@code $$} is a dollar sign. It stays doubled until the text is read, since a node may be expanded twice. */
    private static int nextExpression(String text, int from) {
        int start = text.indexOf('$', from);
        while (start >= 0 && !text.startsWith("$(", start)) {
            start = text.indexOf('$', start + 2);
        }
        return start;
    }

    private static int afterClosingBracket(String text, int from) {
        int open = 1;
        int end = from;
        for (; end < text.length() && open > 0; end++) {
            open += text.charAt(end) == '(' ? 1 : text.charAt(end) == ')' ? -1 : 0;
        }
        return end;
    }
}
