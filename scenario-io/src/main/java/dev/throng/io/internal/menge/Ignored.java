package dev.throng.io.internal.menge;

import dev.throng.io.internal.text.Problems;
import dev.throng.io.internal.text.Words;
import dev.throng.io.internal.xml.Tag;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Names what a translation passed over. Menge does so silently, which has hidden many a misspelt attribute. */
final class Ignored {
    private final Reading reading;
    private final Map<String, List<Tag>> places = new LinkedHashMap<>();
    private final Map<String, String> hints = new LinkedHashMap<>();

    private Ignored(Reading reading) {
        this.reading = reading;
    }

    /** One warning for each attribute or tag of each file, at the first place where it stands. */
    static void report(Reading reading, Problems problems) {
        for (Tag root : reading.roots) {
            Ignored ignored = new Ignored(reading);
            ignored.visit(root);
            ignored.places.forEach((subject, tags) -> ignored.warn(subject, tags, problems));
        }
    }

    private void visit(Tag tag) {
        for (String attribute : tag.unread()) {
            String subject = "'" + attribute + "' on <" + tag.name() + ">";
            note(subject, tag);
            String meant = Words.nearest(attribute, tag.missed());
            hints.putIfAbsent(subject, meant == null ? "" : "; did you mean '" + meant + "'?");
        }
        for (Tag child : tag.children()) {
            if (reading.used.contains(child)) {
                visit(child);
            } else {
                note("<" + child.name() + "> in <" + tag.name() + ">", child);
            }
        }
    }

    private void note(String subject, Tag tag) {
        places.computeIfAbsent(subject, _ -> new ArrayList<>()).add(tag);
    }

    private void warn(String subject, List<Tag> tags, Problems problems) {
        String repeats = tags.size() == 1 ? "" : " (" + tags.size() + " times in this file)";
        problems.warning(
                tags.getFirst().file(),
                tags.getFirst().line(),
                subject + " is ignored, as in Menge" + repeats + hints.getOrDefault(subject, ""));
    }
}
