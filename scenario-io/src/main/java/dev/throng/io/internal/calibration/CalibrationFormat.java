package dev.throng.io.internal.calibration;

import dev.throng.io.internal.ReadRequest;
import dev.throng.io.internal.ResourceFormat;
import dev.throng.io.internal.text.Problems;
import dev.throng.io.internal.text.TextFiles;
import dev.throng.io.internal.yaml.YamlFormat;
import dev.throng.models.calibration.internal.Calibration;
import java.nio.file.Path;
import java.util.List;

/** A calibration in YAML or JSON. */
public final class CalibrationFormat implements ResourceFormat<Calibration> {
    @Override
    public Class<Calibration> type() {
        return Calibration.class;
    }

    @Override
    public Calibration read(Path file, Problems problems) {
        ReadRequest unchanged = new ReadRequest(null, List.of(), problems);
        return YamlFormat.read(Calibration.TYPE, TextFiles.read(file, problems), file, unchanged);
    }
}
