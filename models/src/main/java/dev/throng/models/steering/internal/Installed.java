package dev.throng.models.steering.internal;

import dev.throng.kernel.World;
import dev.throng.kernel.element.Arguments;
import dev.throng.models.internal.Surroundings;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntSupplier;

/** The steering codes of a world by what they steer by, so that states and groups that name one file share it. */
final class Installed {
    private final Map<Object, Integer> codes = new HashMap<>();

    private Installed() {}

    static int code(World world, Object key, IntSupplier install) {
        Map<Object, Integer> codes = world.service(Installed.class, _ -> new Installed()).codes;
        // Not computeIfAbsent: one way of steering may install another.
        Integer code = codes.get(key);
        if (code == null) {
            code = install.getAsInt();
            codes.put(key, code);
        }
        return code;
    }

    static void requireOneLevel(World world, Arguments element, String what) {
        if (Float.isFinite(Surroundings.of(world).neighbourHeight)) {
            throw element.fault(what + " cannot be made where floors lie above each other; steer by 'mesh'");
        }
    }
}
