package dev.throng.io.internal.yaml;

import dev.throng.io.internal.text.Problems;
import dev.throng.io.internal.text.Words;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Arithmetic in a value, such as {@code 40 * sqrt(people / 32000)}. Results are the same on every machine. */
final class Expression {
    private static final int MAX_DEPTH = 32;
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern NAME = Pattern.compile("\\$?([\\p{L}_][\\p{L}\\d_]*)");
    private static final Map<String, DoubleUnaryOperator> FUNCTIONS = Map.of(
            "sqrt", StrictMath::sqrt,
            "abs", StrictMath::abs,
            "round", value -> StrictMath.floor(value + 0.5),
            "floor", StrictMath::floor,
            "ceil", StrictMath::ceil,
            "sin", StrictMath::sin,
            "cos", StrictMath::cos);

    private final String text;
    private final ToDoubleFunction<String> names;
    private int position;
    private int depth;

    private Expression(String text, ToDoubleFunction<String> names) {
        this.text = text;
        this.names = names;
    }

    /** Throws {@link IllegalArgumentException} with the cause, unless the result is a finite number. */
    static double evaluate(String text, ToDoubleFunction<String> names) {
        Expression expression = new Expression(text, names);
        double value = expression.sum();
        if (expression.position < text.length()) {
            throw expression.unexpected();
        }
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("its result is " + (Double.isNaN(value) ? "undefined" : "infinite"));
        }
        return value;
    }

    private double sum() {
        double value = product();
        while (true) {
            if (take("+")) {
                value += product();
            } else if (take("-")) {
                value -= product();
            } else {
                return value;
            }
        }
    }

    private double product() {
        double value = power();
        while (true) {
            if (take("*")) {
                value *= power();
            } else if (take("/")) {
                value /= power();
            } else {
                return value;
            }
        }
    }

    private double power() {
        if (++depth > MAX_DEPTH) {
            throw new IllegalArgumentException("it is nested more than " + MAX_DEPTH + " levels deep");
        }
        double value;
        if (take("-")) {
            value = -power();
        } else {
            value = operand();
            value = take("^") ? StrictMath.pow(value, power()) : value;
        }
        depth--;
        return value;
    }

    private double operand() {
        if (take("(") || take("$(")) {
            return closed(sum());
        }
        Matcher number = NUMBER.matcher(text).region(position, text.length());
        if (number.lookingAt()) {
            position = number.end();
            return Double.parseDouble(number.group());
        }
        Matcher name = NAME.matcher(text).region(position, text.length());
        if (!name.lookingAt()) {
            throw unexpected();
        }
        position = name.end();
        return take("(") ? closed(call(name.group(1))) : names.applyAsDouble(name.group(1));
    }

    private double call(String written) {
        List<String> known = Stream.concat(FUNCTIONS.keySet().stream(), Stream.of("min", "max"))
                .sorted()
                .toList();
        String name = Words.match(written, known);
        if (name == null) {
            throw new IllegalArgumentException(
                    "there is no function " + Problems.quote(written) + Words.suggest(written, known));
        }
        double value = sum();
        DoubleUnaryOperator function = FUNCTIONS.get(name);
        if (function != null) {
            return function.applyAsDouble(value);
        }
        while (take(",")) {
            value = name.equals("min") ? Math.min(value, sum()) : Math.max(value, sum());
        }
        return value;
    }

    private double closed(double value) {
        if (!take(")")) {
            throw position < text.length() ? unexpected() : new IllegalArgumentException("a ')' is missing");
        }
        return value;
    }

    private boolean take(String symbol) {
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
        boolean found = text.startsWith(symbol, position);
        position += found ? symbol.length() : 0;
        return found;
    }

    private IllegalArgumentException unexpected() {
        if (text.matches("-?\\d+,\\d+")) {
            return new IllegalArgumentException("write a decimal point, and no thousands separator");
        }
        if (text.matches("-?[\\d.]+ ?\\p{L}[\\p{L}/]*")) {
            return new IllegalArgumentException("leave the unit out; numbers are in metres and seconds");
        }
        return new IllegalArgumentException(
                position < text.length()
                        ? "cannot read on from " + Problems.quote(text.substring(position))
                        : "it ends too soon");
    }
}
