package dev.throng.kernel.element;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The one declaration of an element: its kind, name and parameters, and how to make it. Readers, checks and the
 * reference manual all work from it. In a file, a bare value in place of the parameters is the first parameter's.
 *
 * @param <K> the kind: the interface that elements of the same purpose share
 */
public final class ElementType<K> {
    private final Class<K> kind;
    private final String name;
    private final String summary;
    private final Function<Arguments, ? extends K> maker;
    private final List<Parameter<?>> parameters;
    private final @Nullable Class<?> extraKind;

    private ElementType(
            Class<K> kind,
            String name,
            String summary,
            Function<Arguments, ? extends K> maker,
            List<Parameter<?>> parameters,
            @Nullable Class<?> extraKind) {
        this.kind = kind;
        this.name = name;
        this.summary = summary;
        this.maker = maker;
        this.parameters = parameters;
        this.extraKind = extraKind;
    }

    /** Declares an element. Names are lower case, with underscores; the summary is a sentence for users. */
    public static <K> ElementType<K> of(
            Class<K> kind,
            String name,
            String summary,
            Function<Arguments, ? extends K> maker,
            Parameter<?>... parameters) {
        return new ElementType<>(kind, name, summary, maker, List.of(parameters), null);
    }

    /** Also takes, beside its own parameters, the name of any element of another kind as a key. */
    public ElementType<K> openTo(Class<?> otherKind) {
        return new ElementType<>(kind, name, summary, maker, parameters, otherKind);
    }

    public Class<K> kind() {
        return kind;
    }

    public String name() {
        return name;
    }

    public String summary() {
        return summary;
    }

    public List<Parameter<?>> parameters() {
        return parameters;
    }

    /** The kind given to {@link #openTo}, if any. */
    public @Nullable Class<?> extraKind() {
        return extraKind;
    }

    public @Nullable Parameter<?> parameter(String parameterName) {
        return parameters.stream()
                .filter(parameter -> parameter.name().equals(parameterName))
                .findFirst()
                .orElse(null);
    }

    /**
     * Makes the element.
     *
     * @throws ScenarioException if a required value is missing or the values do not fit together
     */
    public K create(Arguments arguments) {
        for (Parameter<?> parameter : parameters) {
            if (parameter.required() && !arguments.has(parameter)) {
                throw arguments.fault(name + " needs '" + parameter.name() + "'");
            }
        }
        try {
            return maker.apply(arguments);
        } catch (ScenarioException placed) {
            throw placed;
        } catch (IllegalArgumentException e) {
            throw arguments.fault(String.valueOf(e.getMessage()));
        }
    }

    /** Makes the element from values by parameter name. */
    public K create(Map<?, ?> values) {
        Arguments arguments = Arguments.none();
        for (Map.Entry<?, ?> value : values.entrySet()) {
            Parameter<?> parameter = parameter(String.valueOf(value.getKey()));
            if (parameter == null) {
                throw arguments.fault(name + " has no parameter '" + value.getKey() + "'; it has "
                        + parameters.stream().map(Parameter::name).toList());
            }
            arguments = arguments.with(parameter, value.getValue());
        }
        return create(arguments);
    }
}
