package org.openhab.binding.prodisplay.internal.modelfile;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.value.Typed;
import org.openhab.binding.prodisplay.internal.problem.ConfigurationException;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.Printable;

/**
 * A value in a model file, and where it stands. Every accessor throws a {@link ModelFileException} if the value is not
 * of its kind.
 *
 * @param name the key that it stands under
 * @param children a list's items or a mapping's values, in their order
 */
@NonNullByDefault
record Node(String file, int line, String name, Kind kind, String scalar, List<Node> children) {
    private static final int MAX_TEXT = 200;
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,9}|0[xX](\\p{XDigit}{1,7})");

    enum Kind {
        SCALAR,
        LIST,
        MAPPING
    }

    ModelFileException refused(String reason) {
        return new ModelFileException(file, line, reason);
    }

    ModelFileException invalid(String allowed) {
        return refused("%s cannot be \"%s\". Allowed: %s".formatted(name, Printable.excerpt(scalar), allowed));
    }

    /** Gives the line to the objection of a parser that knows nothing of files. */
    <T> T checked(Supplier<T> parser) {
        try {
            return parser.get();
        } catch (ModelFileException e) {
            throw e;
        } catch (IllegalArgumentException | IllegalStateException | ConfigurationException | DisplayException e) {
            throw refused(DisplayException.reason(e));
        }
    }

    /** The key of this value, as a value itself. */
    Node key(String what) {
        return new Node(file, line, what, Kind.SCALAR, name, List.of());
    }

    Node withScalar(String other) {
        return new Node(file, line, name, Kind.SCALAR, other, List.of());
    }

    String text() {
        if (kind != Kind.SCALAR) {
            throw refused(name + " takes one value. Put text with brackets or braces in quotes.");
        }
        if (scalar.length() > MAX_TEXT) {
            throw invalid("up to " + MAX_TEXT + " characters");
        }
        return scalar;
    }

    /** One line for people to read. */
    String label() {
        String text = Typed.tidy(text());
        if (text.isEmpty() || !Printable.of(text).equals(text)) {
            throw invalid("text without control characters");
        }
        return text;
    }

    /** Decimal, or hex after {@code 0x}. */
    int number(int min, int max) {
        Matcher digits = NUMBER.matcher(text().strip());
        if (digits.matches()) {
            String hex = digits.group(1);
            int number = hex == null ? Integer.parseInt(digits.group()) : Integer.parseInt(hex, 16);
            if (number >= min && number <= max) {
                return number;
            }
        }
        throw invalid(min + ".." + max + ", in decimal or in hex after 0x");
    }

    boolean flag() {
        return switch (Typed.key(text())) {
            case "TRUE" -> true;
            case "FALSE" -> false;
            default -> throw invalid("true, false");
        };
    }

    /** The choice that the text names, in any letter case. */
    <T> T oneOf(Collection<T> choices, Function<T, String> nameOf) {
        String key = Typed.key(text());
        return choices.stream().filter(choice -> Typed.key(nameOf.apply(choice)).equals(key)).findFirst()
                .orElseThrow(() -> invalid(choices.isEmpty() ? "none on this model"
                        : choices.stream().map(nameOf).collect(Collectors.joining(", "))));
    }

    /** The items of a list. A single value counts as a list of one. */
    List<Node> items() {
        return kind == Kind.LIST ? children : List.of(this);
    }

    /** The values of a mapping. A key with nothing after it counts as an empty one. */
    List<Node> entries() {
        if (kind == Kind.LIST || !scalar.isEmpty()) {
            throw refused(name + " takes keys with values, as in {key: value}");
        }
        return children;
    }

    /** This mapping, if it has no other keys. */
    Node only(List<String> keys) {
        for (Node entry : entries()) {
            if (!keys.contains(entry.name)) {
                throw entry.refused(
                        "The key \"%s\" is not known here. Allowed: %s".formatted(entry.name, String.join(", ", keys)));
            }
        }
        return this;
    }

    Optional<Node> get(String key) {
        return entries().stream().filter(entry -> entry.name.equals(key)).findFirst();
    }

    boolean has(String key) {
        return get(key).isPresent();
    }

    Node require(String key) {
        return get(key).orElseThrow(() -> refused("%s needs the key %s".formatted(name, key)));
    }

    List<Node> itemsOf(String key) {
        return get(key).filter(node -> node.kind != Kind.SCALAR || !node.scalar.isEmpty()).map(Node::items)
                .orElseGet(List::of);
    }

    List<Node> entriesOf(String key) {
        return get(key).map(Node::entries).orElseGet(List::of);
    }
}
