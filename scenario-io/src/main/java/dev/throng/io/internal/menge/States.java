package dev.throng.io.internal.menge;

import static dev.throng.io.internal.menge.Field.file;
import static dev.throng.io.internal.menge.Field.flag;
import static dev.throng.io.internal.menge.Field.passOver;
import static dev.throng.io.internal.menge.Field.point;
import static dev.throng.io.internal.menge.Field.text;

import dev.throng.io.internal.translate.Block;
import dev.throng.models.behaviour.GoalSelector;
import dev.throng.models.behaviour.VelocityComponent;
import java.util.List;

/** A state, with its choice of goal and its way of getting there. */
final class States {
    private static final Field GOAL_SET = Field.of("among", from -> from.whole("goal_set"));

    private static final Kind SELECTORS = Kind.of(GoalSelector.class)
            .with("identity", "identity")
            .with("mirror", "mirror", flag("mirror_x", "x", false), flag("mirror_y", "y", false))
            .with("offset", "offset", Field.pointDistribution())
            .with(
                    "explicit",
                    "explicit",
                    Field.of("name", from -> goalName(from.whole("goal_set"), from.whole("goal"))))
            .with("random", "random", GOAL_SET)
            .with("weighted", "weighted", GOAL_SET)
            .with("nearest", "nearest", GOAL_SET)
            .with("farthest", "farthest", GOAL_SET)
            .with("nearest_nav_mesh", "nearest_on_foot", GOAL_SET, MeshUse.NAMED)
            .with("farthest_nav_mesh", "farthest_on_foot", GOAL_SET, MeshUse.NAMED)
            .with("shared", "shared", text("state_name", "state"));

    private static final Kind COMPONENTS = Kind.of(VelocityComponent.class)
            .with("zero", "zero")
            .with("const", "constant", point("x", "y", "velocity"))
            .with("const_dir", "direction", Field.of("direction", States::direction))
            .with("goal", "straight")
            .with("vel_field", "field", file("file"), Field.of("interpolate", from -> !from.flag("use_nearest", true)))
            .with("road_map", "roadmap", file("file"))
            .with("nav_mesh", "mesh", MeshUse.NAMED, passOver("heading_threshold"));

    private States() {}

    static String goalName(long set, long id) {
        return set + "/" + id;
    }

    static Block translate(Source state) {
        state.allowOnly("GoalSelector", "VelComponent", "Action", "VelModifier");
        Block block = state.block().put("name", state.text("name")).put("final", state.flag("final"));
        block.put("goal", "identity").put("velocity", "zero");
        state.forEach(
                "GoalSelector",
                selector -> block.put("persistent", selector.flag("persistent", false))
                        .put("goal", SELECTORS.translate(selector)));
        List<Source> components = state.children("VelComponent");
        if (components.size() > 1) {
            throw components.get(1).fault("a state can have only one <VelComponent>");
        }
        state.forEach("VelComponent", component -> block.put("velocity", COMPONENTS.translate(component)));
        state.forEach("Action", action -> block.add("actions", Actions.KIND.translate(action)));
        state.forEach("VelModifier", modifier -> block.add("modifiers", Modifiers.KIND.translate(modifier)));
        return block;
    }

    private static List<Double> direction(Source from) {
        return from.number("x") == 0 && from.number("y") == 0 ? List.of(1.0, 0.0) : from.point("x", "y");
    }
}
