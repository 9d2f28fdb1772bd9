package org.playcount.convert.openpsa;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.playcount.convert.Place;

/** The events and the parameters that a document defines, by name. */
final class Definitions {
    private static final Set<String> CONTAINERS =
            Set.of("opsa-mef", "define-fault-tree", "define-component", "model-data");
    private static final Set<String> EVENTS = Set.of("gate", "basic-event", "house-event");

    private final Map<String, Element> events = new LinkedHashMap<>();
    private final Map<String, Element> parameters = new HashMap<>();
    private final Place place;

    Definitions(Element root) {
        place = root.place();
        if (!root.is("opsa-mef")) {
            throw place.refusal("this is no Open-PSA model, which starts with <opsa-mef>");
        }
        collect(root);
    }

    private void collect(Element element) {
        if (CONTAINERS.contains(element.tag())) {
            element.children().forEach(this::collect);
        } else if (element.is("define-parameter") || EVENTS.stream().anyMatch(kind -> element.is("define-" + kind))) {
            if ((element.is("define-parameter") ? parameters : events).put(element.attribute("name"), element)
                    != null) {
                throw element.place().refusal(element.attribute("name") + " is defined twice");
            }
        } else {
            throw element.unsupported();
        }
    }

    static boolean isEvent(Element element) {
        return element.is("event") || EVENTS.contains(element.tag());
    }

    /** The definition of an event or a parameter. */
    Element of(Element reference) {
        String name = reference.attribute("name");
        Element definition = (reference.is("parameter") ? parameters : events).get(name);
        if (definition == null || !(reference.is("event") || definition.is("define-" + reference.tag()))) {
            throw reference.place().refusal("there is no " + reference.tag().replace('-', ' ') + " " + name);
        }
        return definition;
    }

    /** The named gate, or else the only one that no other uses. */
    Element top(String name) {
        List<Element> gates = events.values().stream()
                .filter(event -> event.is("define-gate"))
                .toList();
        Set<String> used = new HashSet<>();
        gates.forEach(gate -> noteUses(gate, used));
        List<Element> found = gates.stream()
                .filter(gate -> name.isEmpty()
                        ? !used.contains(gate.attribute("name"))
                        : gate.attribute("name").equals(name))
                .toList();
        if (found.size() == 1) {
            return found.get(0);
        }
        throw place.refusal(
                !name.isEmpty()
                        ? "there is no gate " + name
                        : found.isEmpty()
                                ? "there is no top gate"
                                : found.stream()
                                        .map(gate -> gate.attribute("name"))
                                        .collect(Collectors.joining(
                                                ", ",
                                                "there are several top gates, so name one, as with --top: ",
                                                "")));
    }

    private static void noteUses(Element element, Set<String> used) {
        if (isEvent(element)) {
            used.add(element.attribute("name"));
        }
        element.children().forEach(child -> noteUses(child, used));
    }
}
