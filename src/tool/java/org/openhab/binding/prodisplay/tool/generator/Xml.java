package org.openhab.binding.prodisplay.tool.generator;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** An XML element, written the way openHAB's add-ons are formatted. */
@NonNullByDefault
final class Xml {

    private final String name;
    private final StringBuilder attributes = new StringBuilder();
    private final List<Xml> children = new ArrayList<>();
    private String text = "";

    Xml(String name) {
        this.name = name;
    }

    /** Declares that this root element, whose name has a prefix, follows one of openHAB's schemas. */
    Xml withSchema(String schema) {
        String namespace = "https://openhab.org/schemas/" + schema + "/v1.0.0";
        String prefix = name.substring(0, name.indexOf(':'));
        return with("xmlns:xsi", "http://www.w3.org/2001/XMLSchema-instance").with("xmlns:" + prefix, namespace)
                .with("xsi:schemaLocation", namespace + " https://openhab.org/schemas/" + schema + "-1.0.0.xsd");
    }

    Xml with(String attribute, Object value) {
        attributes.append(attribute.contains(":") ? "\n\t" : " ").append(attribute).append("=\"")
                .append(escape(value.toString()).replace("\"", "&quot;")).append('"');
        return this;
    }

    Xml text(String content) {
        text = content;
        return this;
    }

    /** Adds a child and returns it. */
    Xml child(String childName) {
        Xml child = new Xml(childName);
        children.add(child);
        return child;
    }

    /** Adds a child that holds only text, and returns this element. */
    Xml leaf(String childName, String content) {
        child(childName).text(content);
        return this;
    }

    String document() {
        StringBuilder out = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        out.append("<!-- ").append(Generator.NOTICE).append(" -->\n");
        write(out, "");
        return out.toString();
    }

    private void write(StringBuilder out, String indent) {
        out.append(indent).append('<').append(name).append(attributes);
        if (!children.isEmpty()) {
            out.append(">\n");
            children.forEach(child -> child.write(out, indent + "\t"));
            out.append(indent).append("</").append(name).append(">\n");
        } else if (text.isEmpty()) {
            out.append("/>\n");
        } else {
            out.append('>').append(escape(text)).append("</").append(name).append(">\n");
        }
    }

    private static String escape(String content) {
        return content.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
