package dev.throng.studies.internal.validation;

import dev.throng.studies.internal.page.Format;

/** One measured quantity, with its unit in its name, and the bound that it is held against. */
public record Criterion(String quantity, double measured, Bound bound) {
    public boolean passed() {
        return bound.holds(measured);
    }

    public String shown() {
        return Double.isFinite(measured) ? Format.plain(measured, Math.abs(measured) < 10 ? 3 : 1) : "no result";
    }
}
