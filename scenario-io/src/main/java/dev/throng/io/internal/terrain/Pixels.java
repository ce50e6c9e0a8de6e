package dev.throng.io.internal.terrain;

import dev.throng.io.InputException;
import dev.throng.io.internal.text.TextFiles;
import dev.throng.spatial.internal.height.HeightGrid;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** The stored values of an image's pixels. They are heights, not light, so no colour profile or gamma applies. */
final class Pixels {
    final int columns;
    private final Raster raster;
    private final int colourBands;

    private Pixels(BufferedImage image) {
        BufferedImage direct = image.getColorModel() instanceof IndexColorModel palette
                ? palette.convertToIntDiscrete(image.getRaster(), false)
                : image;
        raster = direct.getRaster();
        columns = raster.getWidth();
        colourBands = direct.getColorModel().getNumColorComponents();
    }

    static Pixels read(Path file) {
        byte[] bytes = TextFiles.bytes(file);
        try (ImageInputStream input = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(input);
            if (!readers.hasNext()) {
                throw new InputException(file, 0, "this is not a PNG or JPEG image");
            }
            return decode(readers.next(), input, file);
        } catch (IOException | IndexOutOfBoundsException | NegativeArraySizeException e) {
            throw new InputException(file, 0, "the image is damaged: " + e.getMessage());
        } catch (IllegalArgumentException e) {
            throw new InputException(file, 0, String.valueOf(e.getMessage()));
        }
    }

    private static Pixels decode(ImageReader reader, ImageInputStream input, Path file) throws IOException {
        try {
            reader.setInput(input, true, true);
            HeightGrid.requireSize(reader.getWidth(0), reader.getHeight(0));
            BufferedImage image = reader.read(0);
            if (image.getSampleModel().getSampleSize(0) > Short.SIZE) {
                throw new InputException(file, 0, "the image has more than 16 bits a channel; save it as a PNG");
            }
            return new Pixels(image);
        } finally {
            reader.dispose();
        }
    }

    /** The mean of each pixel's colours from 0 to 1, at the image's full depth, row by row from the top. */
    float[] brightness() {
        return means(colourBands, 1, false);
    }

    /** As Menge reads them: the mean of all channels, alpha too, as a whole number from 0 to 255. */
    float[] byteMeans() {
        return means(raster.getNumBands(), 255, true);
    }

    private float[] means(int bands, double white, boolean whole) {
        double[] most = new double[bands];
        for (int band = 0; band < bands; band++) {
            most[band] = (1 << raster.getSampleModel().getSampleSize(band)) - 1;
        }
        float[] means = new float[columns * raster.getHeight()];
        for (int pixel = 0; pixel < means.length; pixel++) {
            double sum = 0;
            for (int band = 0; band < bands; band++) {
                sum += white * raster.getSample(pixel % columns, pixel / columns, band) / most[band];
            }
            means[pixel] = (float) (whole ? Math.floor(sum / bands) : sum / bands);
        }
        return means;
    }
}
