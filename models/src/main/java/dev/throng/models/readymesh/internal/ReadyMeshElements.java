package dev.throng.models.readymesh.internal;

import dev.throng.kernel.element.ElementLibrary;
import dev.throng.kernel.element.ElementType;
import java.util.List;

/** A ready mesh, and people placed on it. */
public final class ReadyMeshElements implements ElementLibrary {
    @Override
    public List<ElementType<?>> elements() {
        return List.of(MeshFeature.TYPE, OnMesh.TYPE);
    }
}
