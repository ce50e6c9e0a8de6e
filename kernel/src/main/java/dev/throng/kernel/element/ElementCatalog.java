package dev.throng.kernel.element;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** All elements on the class path, Throng's own and those of plug-ins. Immutable. */
public final class ElementCatalog {
    private final List<ElementType<?>> types = new ArrayList<>();

    private ElementCatalog(Iterable<ElementLibrary> libraries) {
        for (ElementLibrary library : libraries) {
            for (ElementType<?> type : library.elements()) {
                if (find(type.kind(), type.name()) != null) {
                    throw new IllegalStateException("%s declares the %s '%s', which already exists"
                            .formatted(library.getClass().getName(), type.kind().getSimpleName(), type.name()));
                }
                types.add(type);
            }
        }
    }

    /** Asks every {@link ElementLibrary} that the service loader finds. */
    public static ElementCatalog load() {
        return new ElementCatalog(ServiceLoader.load(ElementLibrary.class));
    }

    public List<ElementType<?>> all() {
        return List.copyOf(types);
    }

    @SuppressWarnings("unchecked") // the filter compares the kind
    public <K> List<ElementType<K>> ofKind(Class<K> kind) {
        return types.stream()
                .filter(type -> type.kind() == kind)
                .map(type -> (ElementType<K>) type)
                .toList();
    }

    /** Finds an element by its name, in any letter case. */
    @SuppressWarnings("unchecked") // the test compares the kind
    public <K> @Nullable ElementType<K> find(Class<K> kind, String name) {
        for (ElementType<?> type : types) {
            if (type.kind() == kind && type.name().equalsIgnoreCase(name)) {
                return (ElementType<K>) type;
            }
        }
        return null;
    }

    /** Makes any element from Java, with the names and values that a scenario file would use. */
    public <K> K create(Class<K> kind, String name, Map<String, ?> values) {
        ElementType<K> type = find(kind, name);
        if (type == null) {
            throw new ScenarioException(
                    null,
                    "there is no %s '%s'; there are %s"
                            .formatted(
                                    kind.getSimpleName(),
                                    name,
                                    ofKind(kind).stream().map(ElementType::name).toList()));
        }
        return type.create(values);
    }
}
