package dev.throng.io.internal.steering;

import com.carrotsearch.hppc.FloatArrayList;
import dev.throng.io.internal.ResourceFormat;
import dev.throng.io.internal.text.Problems;
import dev.throng.io.internal.text.TextFiles;
import dev.throng.io.internal.text.Tokens;
import dev.throng.models.steering.internal.FieldGrid;
import java.nio.file.Path;

/** Rows and columns, the cell size, the least x and y, and then a vector for each cell, row by row from the bottom. */
public final class FieldFormat implements ResourceFormat<FieldGrid> {
    @Override
    public Class<FieldGrid> type() {
        return FieldGrid.class;
    }

    @Override
    public FieldGrid read(Path file, Problems problems) {
        Tokens tokens = new Tokens(file, TextFiles.read(file, problems));
        int rows = tokens.whole("the number of rows", 1, Integer.MAX_VALUE);
        int columns = tokens.whole("the number of columns", 1, Integer.MAX_VALUE);
        double cellSize = tokens.number("the cell size");
        if ((float) cellSize <= 0) {
            throw tokens.fault(tokens.line(), "the cell size must be above 0");
        }
        double minX = tokens.number("the least x");
        double minY = tokens.number("the least y");
        FloatArrayList vectors = new FloatArrayList();
        for (long cell = 0; cell < (long) rows * columns; cell++) {
            vectors.add((float) tokens.number("a cell's vx"), (float) tokens.number("a cell's vy"));
        }
        if (tokens.hasNext()) {
            problems.warning(file, tokens.line(), "ignoring what follows the last of " + rows + " rows");
        }
        return new FieldGrid(columns, cellSize, minX, minY, vectors.toArray());
    }
}
