package org.openhab.binding.prodisplay.internal.modelfile;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.problem.Printable;

/** The content of one model file, read as far as its id and what it extends. */
@NonNullByDefault
record ModelFile(Node root) {
    private static final Pattern ID = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");
    private static final int MAX_ID = 40;

    /** @throws ModelFileException with the line and the cause */
    static ModelFile parse(String name, byte[] content) {
        Node root = Yaml.read(name, content);
        Node version = root.require("version");
        if (!"1".equals(version.text())) {
            throw version.invalid("1. A later version needs a newer binding.");
        }
        id(root.only(Keys.FILE).require("id"));
        root.get("extends").ifPresent(Node::text);
        return new ModelFile(root);
    }

    /** The id of a model or a channel, in lower case. */
    static String id(Node node) {
        String id = node.text().strip().toLowerCase(Locale.ROOT);
        if (id.length() > MAX_ID || !ID.matcher(id).matches()) {
            throw node.refused("An id cannot be \"%s\". Allowed: up to %s letters, digits and hyphens, as in hall-sign"
                    .formatted(Printable.excerpt(node.text()), MAX_ID));
        }
        return id;
    }

    String id() {
        return id(root.require("id"));
    }

    Optional<Node> parentId() {
        return root.get("extends");
    }
}
