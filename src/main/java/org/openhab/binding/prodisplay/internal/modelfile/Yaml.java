package org.openhab.binding.prodisplay.internal.modelfile;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.Printable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * Reads YAML into nodes whose scalars are all text. It works on the parser's events, so that a limit takes effect
 * before the memory is spent.
 */
@NonNullByDefault
final class Yaml {
    static final int MAX_BYTES = 128 * 1024;
    private static final int MAX_DEPTH = 8;
    private static final int MAX_ALIASES = 50;
    private static final int MAX_CHILDREN = 300;
    private static final int MAX_VALUES = 20_000;
    private static final int MAX_KEY = 60;
    private static final String NEEDS_QUOTES = " Put text that starts with *, ! or & in quotes.";

    /** @param size how many values it holds, with its aliases expanded */
    private record Anchored(Node node, int size) {
    }

    private final String file;
    private final Iterator<Event> events;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int aliases;
    private int values;
    private int line = 1;

    private Yaml(String file, String text) {
        this.file = file;
        // One buffer for all, because the library fails on a surrogate pair that straddles two.
        events = new Parse(LoadSettings.builder().setBufferSize(text.length() + 1).build()).parseString(text)
                .iterator();
    }

    /** @throws ModelFileException unless it is one document within the limits */
    static Node read(String file, byte[] content) {
        if (content.length > MAX_BYTES) {
            throw new ModelFileException(file, 1, "The file is larger than " + MAX_BYTES / 1024 + " KiB.");
        }
        String text = decode(content);
        Yaml yaml = new Yaml(file, text);
        try {
            return yaml.document();
        } catch (MarkedYamlEngineException e) {
            throw new ModelFileException(file, lineOf(e.getProblemMark(), yaml.line), explain(e));
        } catch (ReaderException e) {
            int line = (int) text.codePoints().limit(e.getPosition()).filter(c -> c == '\n').count() + 1;
            throw new ModelFileException(file, line, "The line holds a control character. Write one as in \"\\x02\".");
        } catch (YamlEngineException | NumberFormatException e) {
            throw yaml.refused("This is not valid YAML: " + Printable.excerpt(DisplayException.reason(e)));
        }
    }

    /** UTF-8 or UTF-16, with a byte order mark or without, or else what older Windows editors save. */
    static String decode(byte[] content) {
        Charset charset = StandardCharsets.UTF_8;
        if (content.length > 1 && (content[0] == 0 || content[0] == (byte) 0xFE)) {
            charset = StandardCharsets.UTF_16BE;
        } else if (content.length > 1 && (content[1] == 0 || content[0] == (byte) 0xFF)) {
            charset = StandardCharsets.UTF_16LE;
        }
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(content)).toString().replaceFirst("^\uFEFF", "");
        } catch (CharacterCodingException e) {
            return new String(content, Charset.forName("windows-1252"));
        }
    }

    private static String explain(MarkedYamlEngineException failure) {
        String context = Objects.requireNonNullElse(failure.getContext(), "");
        String begun = failure.getContextMark().filter(mark -> !context.isEmpty())
                .map(mark -> ", %s from line %s".formatted(context, mark.getLine() + 1)).orElse("");
        return "This is not valid YAML: " + Printable.excerpt(failure.getProblem()) + begun;
    }

    private static int lineOf(Optional<Mark> mark, int otherwise) {
        return mark.map(place -> place.getLine() + 1).orElseGet(() -> otherwise);
    }

    private Node document() {
        Node root = null;
        while (events.hasNext()) {
            if (next() instanceof NodeEvent start) {
                if (root != null) {
                    throw refused("A file holds one model, but a second document starts here.");
                }
                root = node(start, "The file", line, 1);
            }
        }
        if (root == null) {
            throw new ModelFileException(file, 1, "The file is empty.");
        }
        return root;
    }

    private Node node(NodeEvent event, String name, int start, int depth) {
        if (event instanceof AliasEvent alias) {
            return expand(alias, name, start);
        }
        int before = values;
        count(1);
        Node node;
        if (event instanceof CollectionStartEvent collection) {
            rejectTag(collection.getTag());
            boolean isMapping = collection instanceof MappingStartEvent;
            node = new Node(file, start, name, isMapping ? Node.Kind.MAPPING : Node.Kind.LIST, "",
                    children(isMapping, name, depth));
        } else {
            ScalarEvent scalar = (ScalarEvent) event;
            rejectTag(scalar.getTag());
            node = new Node(file, start, name, Node.Kind.SCALAR, scalar.getValue(), List.of());
        }
        Anchored anchored = new Anchored(node, values - before);
        event.getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), anchored));
        return node;
    }

    private List<Node> children(boolean isMapping, String name, int depth) {
        if (depth > MAX_DEPTH) {
            throw refused("Values are nested more than " + MAX_DEPTH + " deep.");
        }
        List<Node> children = new ArrayList<>();
        Set<String> keys = new HashSet<>();
        for (Event event = next(); !(event instanceof CollectionEndEvent); event = next()) {
            if (children.size() == MAX_CHILDREN) {
                throw refused(name + " has more than " + MAX_CHILDREN + " entries.");
            }
            int start = line;
            String key = isMapping ? key(event, keys) : name;
            children.add(node((NodeEvent) (isMapping ? next() : event), key, start, depth + 1));
        }
        return List.copyOf(children);
    }

    private String key(Event event, Set<String> earlier) {
        if (!(event instanceof ScalarEvent scalar) || scalar.getValue().length() > MAX_KEY) {
            throw refused("A key must be plain text of up to " + MAX_KEY + " characters.");
        }
        if (!earlier.add(scalar.getValue().toLowerCase(Locale.ROOT))) {
            throw refused("The key \"%s\" is given twice.".formatted(scalar.getValue()));
        }
        return scalar.getValue();
    }

    private Node expand(AliasEvent alias, String name, int start) {
        Anchored target = anchors.get(alias.getAlias().getValue());
        if (target == null) {
            throw refused("The alias refers to nothing before it." + NEEDS_QUOTES);
        }
        if (++aliases > MAX_ALIASES) {
            throw refused("The file has more than " + MAX_ALIASES + " aliases.");
        }
        count(target.size());
        return new Node(file, start, name, target.node().kind(), target.node().scalar(), target.node().children());
    }

    private void count(int more) {
        values += more;
        if (values > MAX_VALUES) {
            throw refused("The file has more than " + MAX_VALUES + " values, with its aliases expanded.");
        }
    }

    private void rejectTag(Optional<String> tag) {
        if (tag.isPresent()) {
            throw refused("Tags are not allowed." + NEEDS_QUOTES);
        }
    }

    private Event next() {
        Event event = events.next();
        line = lineOf(event.getStartMark(), line);
        return event;
    }

    private ModelFileException refused(String reason) {
        return new ModelFileException(file, line, reason);
    }
}
