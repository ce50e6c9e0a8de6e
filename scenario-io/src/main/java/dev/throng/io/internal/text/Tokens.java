package dev.throng.io.internal.text;

import dev.throng.io.InputException;
import java.nio.file.Path;

/** Reads text that is only words and numbers between white space. Each method is told what it expects, for its error. */
public final class Tokens {
    private final Path file;
    private final String text;
    private int position;
    private int line = 1;
    private int lineOfLast = 1;

    public Tokens(Path file, String text) {
        this.file = file;
        this.text = text;
    }

    public boolean hasNext() {
        for (; position < text.length() && text.charAt(position) <= ' '; position++) {
            line += text.charAt(position) == '\n' ? 1 : 0;
        }
        return position < text.length();
    }

    /** The line of the token that was read last. */
    public int line() {
        return lineOfLast;
    }

    public String word(String what) {
        if (!hasNext()) {
            throw fault(lineOfLast, "the file ends where " + what + " should follow");
        }
        int start = position;
        while (position < text.length() && text.charAt(position) > ' ') {
            position++;
        }
        lineOfLast = line;
        return text.substring(start, position);
    }

    public double number(String what) {
        String word = word(what);
        double value = Numbers.parse(word);
        if (!(Math.abs(value) <= Float.MAX_VALUE)) {
            throw fault(lineOfLast, what + " must be a number, not " + Problems.quote(word));
        }
        return value;
    }

    public int whole(String what, int least, int most) {
        String word = word(what);
        double value = Numbers.parse(word);
        if (!(value >= least && value <= most && value == (int) value)) {
            String range = (least == Integer.MIN_VALUE ? "" : " from " + least)
                    + (most == Integer.MAX_VALUE ? "" : " up to " + most);
            throw fault(lineOfLast, what + " must be a whole number" + range + ", not " + Problems.quote(word));
        }
        return (int) value;
    }

    /** How many of some things follow. */
    public int count(String things) {
        return whole("the number of " + things, 0, Integer.MAX_VALUE);
    }

    public InputException fault(int atLine, String reason) {
        return new InputException(file, atLine, reason);
    }
}
