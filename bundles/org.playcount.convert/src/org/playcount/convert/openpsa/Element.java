package org.playcount.convert.openpsa;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.playcount.convert.Place;
import org.playcount.convert.Refusal;
import org.playcount.convert.Source;

/** An element of an XML document, without its text, labels and attribute lists. */
record Element(String tag, Map<String, String> attributes, List<Element> children, Place place) {
    /** Reads no document type declaration, and so follows no entity. */
    static Element read(Source source) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        Element document = new Element("", Map.of(), new ArrayList<>(), Place.allOf(source.name()));
        Deque<Element> open = new ArrayDeque<>(List.of(document));
        try {
            XMLStreamReader reader =
                    factory.createXMLStreamReader(new StringReader(source.text().replaceFirst("^\uFEFF", "")));
            while (reader.hasNext()) {
                int event = reader.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    Map<String, String> attributes = new HashMap<>();
                    for (int i = 0; i < reader.getAttributeCount(); i++) {
                        attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
                    }
                    Element element = new Element(
                            reader.getLocalName(),
                            attributes,
                            new ArrayList<>(),
                            placeOf(reader.getLocation(), source));
                    if (!element.is("label") && !element.is("attributes")) {
                        open.element().children.add(element);
                    }
                    open.push(element);
                } else if (event == XMLStreamConstants.END_ELEMENT) {
                    open.pop();
                } else if (event == XMLStreamConstants.ENTITY_REFERENCE) {
                    throw placeOf(reader.getLocation(), source).unsupported("the entity " + reader.getLocalName());
                }
            }
        } catch (XMLStreamException malformed) {
            throw placeOf(malformed.getLocation(), source)
                    .refusal("this is not well-formed XML: "
                            + String.valueOf(malformed.getMessage()).replaceFirst("(?s).*Message: ", ""));
        }
        return document.only();
    }

    private static Place placeOf(@Nullable Location location, Source source) {
        return location == null || location.getLineNumber() < 1
                ? Place.allOf(source.name())
                : new Place(source.name(), location.getLineNumber(), Math.max(1, location.getColumnNumber() - 1));
    }

    boolean is(String name) {
        return tag.equals(name);
    }

    String attribute(String name) {
        String value = attributes.get(name);
        if (value == null) {
            throw place.refusal("<" + tag + "> needs the attribute " + name);
        }
        return value.strip();
    }

    Element only() {
        return children(1, 1).get(0);
    }

    List<Element> children(int least, int most) {
        if (children.size() < least || children.size() > most) {
            throw place.refusal("<" + tag + "> needs " + (least == most ? "" : "at least ") + least + " element"
                    + (least == 1 ? "" : "s") + " inside it, and has " + children.size());
        }
        return children;
    }

    Refusal unsupported() {
        return place.unsupported("<" + tag + ">");
    }
}
