package dev.throng.io.internal.menge;

import dev.throng.io.internal.translate.Block;
import java.util.function.Function;

/** Carries some attributes of a tag over to the parameters of an element. Defaults given here are Menge's. */
@FunctionalInterface
interface Field {
    void copy(Source from, Block to);

    static Field of(String parameter, Function<Source, Object> value) {
        return (from, to) -> to.put(parameter, value.apply(from));
    }

    /** A parameter that always has this value in Menge. */
    static Field fixed(String parameter, Object value) {
        return of(parameter, _ -> value);
    }

    static Field number(String attribute, String parameter) {
        return of(parameter, from -> from.number(attribute));
    }

    static Field number(String attribute, String parameter, double ifAbsent) {
        return of(parameter, from -> from.number(attribute, ifAbsent));
    }

    static Field whole(String attribute, String parameter) {
        return of(parameter, from -> from.whole(attribute));
    }

    static Field whole(String attribute, String parameter, long ifAbsent) {
        return of(parameter, from -> from.has(attribute) ? from.whole(attribute) : ifAbsent);
    }

    static Field flag(String attribute, String parameter) {
        return of(parameter, from -> from.flag(attribute));
    }

    static Field flag(String attribute, String parameter, boolean ifAbsent) {
        return of(parameter, from -> from.flag(attribute, ifAbsent));
    }

    static Field text(String attribute, String parameter) {
        return of(parameter, from -> from.text(attribute));
    }

    static Field point(String x, String y, String parameter) {
        return of(parameter, from -> from.point(x, y));
    }

    static Field distribution(String prefix, String parameter) {
        return of(parameter, from -> from.distribution(prefix));
    }

    static Field distribution(String prefix, String parameter, double ifAbsent) {
        return of(parameter, from -> from.distributionOr(prefix, ifAbsent));
    }

    /** A distribution of points, as the parameters {@code x} and {@code y}. */
    static Field pointDistribution() {
        return (from, to) -> to.put("x", from.axisDistribution("x")).put("y", from.axisDistribution("y"));
    }

    static Field file(String parameter) {
        return of(parameter, from -> from.file("file_name"));
    }

    /** An attribute that Menge reads, and that makes no difference here. */
    static Field passOver(String attribute) {
        return (from, _) -> from.tag().find(attribute);
    }

    /** Several fields as one. */
    static Field all(Field... fields) {
        return (from, to) -> {
            for (Field field : fields) {
                field.copy(from, to);
            }
        };
    }

    /** A new block with what this field copies. */
    default Block read(Source from) {
        Block block = from.block();
        copy(from, block);
        return block;
    }
}
