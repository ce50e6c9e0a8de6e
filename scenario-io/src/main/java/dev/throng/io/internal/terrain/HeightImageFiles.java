package dev.throng.io.internal.terrain;

import dev.throng.io.internal.ResourceFormat;
import dev.throng.io.internal.text.Problems;
import dev.throng.models.modifiers.internal.HeightImage;
import java.nio.file.Path;

/** Reads the image of a terrain. */
public final class HeightImageFiles implements ResourceFormat<HeightImage> {
    @Override
    public Class<HeightImage> type() {
        return HeightImage.class;
    }

    @Override
    public HeightImage read(Path file, Problems problems) {
        Pixels pixels = Pixels.read(file);
        return new HeightImage(pixels.brightness(), pixels.columns);
    }
}
