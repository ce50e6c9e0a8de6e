package dev.throng.io.internal.menge;

import static dev.throng.io.internal.menge.Field.fixed;
import static dev.throng.io.internal.menge.Field.flag;
import static dev.throng.io.internal.menge.Field.text;
import static dev.throng.io.internal.menge.Field.whole;

import dev.throng.io.internal.text.Problems;
import dev.throng.io.internal.text.Words;
import dev.throng.io.internal.translate.Block;
import dev.throng.io.internal.xml.Tag;
import dev.throng.io.internal.yaml.Node;
import dev.throng.kernel.element.ElementType;
import dev.throng.models.behaviour.Condition;
import dev.throng.models.behaviour.Effect;
import dev.throng.models.behaviour.Trigger;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** The event system. Menge names its targets and effects and pairs them; here each effect carries its own target. */
final class Events {
    private static final String WHO = "who";

    private static final Kind TRIGGERS = Kind.of(Trigger.class)
            .with("external", "external", text("name", "name"))
            .with("state_population", "population", text("state", "state"), text("behavior", "test"), Events::threshold)
            .with("state_pop_increase", "population", text("state", "state"), fixed("test", "on_increase"));

    private static final Kind TARGETS = Kind.of(Condition.class)
            .with("named_state_member", Events::stateMembers)
            .with("agent_id", "agent", whole("id", "id"));

    private static final Kind EFFECTS = Kind.of(Effect.class)
            .with("set_agent_property", "set", Actions.AMOUNT)
            .with("offset_agent_property", "offset", Actions.AMOUNT)
            .with("scale_agent_property", "scale", Actions.FACTOR)
            .with("change_state", "change_state", text("state", "state"), flag("force_reentry", "reenter", false))
            .with(
                    "set_agent_state",
                    "change_state",
                    Field.of("state", Groups::selectedState),
                    flag("reenter", "reenter", false));

    private final Set<String> states;

    /** Empty for an item that was dropped or is faulty. */
    private final Map<String, Optional<Block>> targets = new HashMap<>();

    private final Map<String, Optional<Block>> effects = new HashMap<>();

    Events(Set<String> states) {
        this.states = states;
    }

    void translate(Source root) {
        root.forEach("EventSystem", system -> {
            boolean strict = system.flag("conservative", true);
            system.forEach("Target", target -> define(targets, target, TARGETS, strict));
            system.forEach("Effect", effect -> define(effects, effect, EFFECTS, strict));
        });
        root.forEach(
                "EventSystem",
                system -> system.forEach("Event", event -> event(event, system.flag("conservative", true))));
    }

    private void define(Map<String, Optional<Block>> named, Source item, Kind kind, boolean strict) {
        String name = item.text("name");
        if (named.put(name, Optional.empty()) != null) {
            throw item.fault("there is already a <" + item.tag().name() + "> named " + Problems.quote(name));
        }
        named.put(name, kept(item, kind, strict));
    }

    private void event(Source event, boolean strict) {
        event.allowOnly("Trigger", "Response");
        Source trigger = event.child("Trigger");
        trigger.tag().find("name");
        Block block = event.block().put("name", event.text("name"));
        event.child("Response");
        event.forEach("Response", response -> {
            Optional<Block> target = lookUp(targets, response, "target");
            lookUp(effects, response, "effect")
                    .ifPresent(effect -> target.ifPresent(who -> block.add("do", aimed(effect, who, event.reading()))));
        });
        kept(trigger, TRIGGERS, strict)
                .filter(_ -> block.has("do"))
                .ifPresent(when -> event.reading().document.add("events", block.put("when", when)));
    }

    /** Without {@code conservative}, an item that names an unknown state is dropped. */
    private Optional<Block> kept(Source item, Kind kind, boolean strict) {
        Block element = kind.translate(item);
        Tag selector = item.tag().findChild("StateSelector");
        String state = selector != null ? selector.find("name") : item.tag().has("state") ? item.text("state") : null;
        if (strict || state == null || states.contains(state)) {
            return Optional.of(element);
        }
        item.warn("there is no state " + Problems.quote(state) + ", so this <"
                + item.tag().name() + "> is dropped");
        return Optional.empty();
    }

    private static Optional<Block> lookUp(Map<String, Optional<Block>> named, Source response, String attribute) {
        String name = response.text(attribute);
        if (!named.containsKey(name)) {
            throw response.fault("there is no " + attribute + " " + Problems.quote(name)
                    + Words.suggest(name, new TreeSet<>(named.keySet())));
        }
        return named.getOrDefault(name, Optional.empty());
    }

    /** Some effects that Menge lacks concern the whole scene, and take no target. */
    private static Block aimed(Block effect, Block target, Reading reading) {
        Node.Entry element = effect.mapping().entries().getFirst();
        ElementType<Effect> type = reading.catalog.find(Effect.class, element.key());
        Block aimed = new Block(element.location()).put(element.key(), element.value());
        return type == null || type.parameter(WHO) == null ? aimed : aimed.put(WHO, target);
    }

    private static void threshold(Source from, Block to) {
        if (from.has("threshold") || !from.text("behavior").startsWith("on_")) {
            to.put("threshold", from.whole("threshold"));
        }
    }

    private static Block stateMembers(Source from) {
        Block members = from.block().put("state", from.text("state")).as("in_state");
        return from.flag("is_member") ? members : members.as("of").as("not");
    }
}
