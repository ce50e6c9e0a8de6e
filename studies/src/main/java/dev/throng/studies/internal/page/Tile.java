package dev.throng.studies.internal.page;

/** One headline figure, with its unit in the value. The note may be empty. */
public record Tile(String label, String value, String note) {}
