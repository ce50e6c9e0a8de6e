package dev.throng.launcher.internal;

import dev.throng.io.internal.text.Problems;
import dev.throng.io.internal.text.Times;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a flag's time in any spelling that files accept. */
public final class SecondsConverter implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
        double seconds = Times.parse(text);
        if (!(seconds >= 0)) {
            throw new TypeConversionException(Problems.quote(text) + " is not a time from 0 on; " + Times.EXAMPLES);
        }
        return seconds;
    }
}
