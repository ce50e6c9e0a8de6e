package dev.throng.io.internal.menge;

import dev.throng.io.internal.ResourceFormat;
import dev.throng.io.internal.text.Problems;
import dev.throng.io.internal.text.TextFiles;
import dev.throng.io.internal.text.Tokens;
import dev.throng.models.readymesh.internal.MeshPlan;
import java.nio.file.Path;

/** Menge's navigation meshes, under any extension. */
public final class NavFormat implements ResourceFormat<MeshPlan> {
    @Override
    public Class<MeshPlan> type() {
        return MeshPlan.class;
    }

    @Override
    public MeshPlan read(Path file, Problems problems) {
        return new NavFile(new Tokens(file, TextFiles.read(file, problems))).read();
    }
}
