package dev.throng.kernel.element;

import java.util.List;

/** Offers elements. A plug-in names its implementation in {@code META-INF/services}, for the service loader. */
public interface ElementLibrary {
    List<ElementType<?>> elements();
}
