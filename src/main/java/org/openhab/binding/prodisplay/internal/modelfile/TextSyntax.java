package org.openhab.binding.prodisplay.internal.modelfile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Codec;
import org.openhab.binding.prodisplay.internal.model.ItemType;
import org.openhab.binding.prodisplay.internal.model.Probe;
import org.openhab.binding.prodisplay.internal.model.Setting;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.text.Framing;
import org.openhab.binding.prodisplay.internal.protocol.text.TextProtocol;
import org.openhab.binding.prodisplay.internal.protocol.text.TextProtocol.Command;
import org.openhab.binding.prodisplay.internal.protocol.text.Wildcard;

/** Requests in the text protocol. Commands are only ever added, so an inherited opcode keeps its meaning. */
@NonNullByDefault
final class TextSyntax implements Syntax {
    private static final int MAX_DIGITS = 9;
    private static final int MAX_PATTERNS = 16;

    private final Framing framing;
    private final List<Command> commands;

    TextSyntax(Node file, Optional<TextProtocol> inherited) {
        Framing before = inherited.map(TextProtocol::framing).orElseGet(() -> Framing.USUAL);
        framing = file.get("framing").map(node -> framing(node.only(Keys.FRAMING), before)).orElseGet(() -> before);
        commands = new ArrayList<>(inherited.map(TextProtocol::commands).orElseGet(() -> List.of(TextProtocol.RAW)));
    }

    /** Text of which each character is one byte on the wire. */
    static String wireText(Node node) {
        if (node.text().chars().anyMatch(c -> c > 0xFF)) {
            throw node.invalid("characters of one byte. Write others as in \"\\xE2\\x82\\xAC\"");
        }
        return node.text();
    }

    static List<Wildcard> patterns(Node entry, String key) {
        List<Node> items = entry.itemsOf(key);
        if (items.size() > MAX_PATTERNS) {
            throw entry.require(key).refused(key + " takes up to " + MAX_PATTERNS + " patterns");
        }
        for (Node item : items) {
            if (item.text().indexOf(Wildcard.VALUE) != item.text().lastIndexOf(Wildcard.VALUE)) {
                throw item.invalid("a pattern with {} at most once");
            }
        }
        return items.stream().map(item -> new Wildcard(wireText(item))).toList();
    }

    @Override
    public Optional<Request> read(Node entry, Optional<Request> inherited) {
        Optional<Command> before = inherited.map(read -> commands.get(read.opcode()));
        List<Wildcard> replies = replies(entry, before);
        return entry.get("get").map(TextSyntax::question).or(() -> before.map(Command::template))
                .map(template -> Request.get(opcodeOf(new Command(template, replies))));
    }

    /** A display that confirms a write with the new value uses the form of the read's reply. */
    @Override
    public Optional<Write> write(Node entry, Optional<Request> read, Codec codec, Optional<Write> inherited) {
        Optional<Command> before = inherited.map(write -> commands.get(write.opcode()));
        List<Wildcard> replies = replies(entry, read.map(each -> commands.get(each.opcode())).or(() -> before));
        return entry.get("set").map(TextSyntax::withValue).or(() -> before.map(Command::template))
                .map(template -> new Write(opcodeOf(new Command(template, replies)), Setting.Payload.valueAndZeros(0)));
    }

    /** The command takes any reply, so that another model's is a quick mismatch, and no timeout. */
    @Override
    public Check identify(Node entry) {
        List<Wildcard> replies = patterns(entry, "reply");
        Request read = Request.get(opcodeOf(new Command(question(entry.require("get")), List.of())));
        return new Check(
                new Probe(read,
                        outcome -> outcome.isReport() && (replies.isEmpty()
                                || replies.stream().anyMatch(reply -> reply.matches(outcome.data().latin1())))),
                TextProtocol.bytes(replies.isEmpty() ? "" : replies.get(0).sample("")));
    }

    @Override
    public Notation notation(Node entry, Optional<Codec> inherited) {
        return new Notation.Written(entry.get("width").map(width -> width.number(1, MAX_DIGITS))
                .or(() -> inherited.map(Codec::width)).orElseGet(() -> 0));
    }

    @Override
    public OptionalInt offset(Node entry) {
        entry.get("offset").ifPresent(offset -> {
            throw offset.refused("In the text protocol, the {} in reply says where the value is, and not offset.");
        });
        return OptionalInt.empty();
    }

    @Override
    public Codec plainCodec(Node entry, ItemType itemType) {
        if (itemType != ItemType.STRING) {
            throw entry.refused(entry.name() + " needs the key values");
        }
        return new FreeText(framing);
    }

    boolean hasNotifications() {
        return !framing.notifications().isEmpty();
    }

    /** Free text has to avoid the end of a request, which this file may have changed. */
    Codec reframed(Codec inherited) {
        return inherited instanceof FreeText ? new FreeText(framing) : inherited;
    }

    @Override
    public Protocol protocol(Request powerRead) {
        return new TextProtocol(framing, commands, powerRead);
    }

    @Override
    public Bytes frame(Node node) {
        return TextProtocol.bytes(wireText(node));
    }

    private static Framing framing(Node node, Framing before) {
        node.get("replyEnd").filter(end -> end.text().isEmpty()).ifPresent(end -> {
            throw end.invalid("one or more characters, such as \"\\r\\n\"");
        });
        Stream.of("requestEnd", "replyEnd").flatMap(key -> node.get(key).stream())
                .filter(end -> end.text().matches(".*\\\\[rn].*")).forEach(end -> {
                    throw end.refused("\\r and \\n stand for a line's end only in double quotes.");
                });
        node.itemsOf("notification").forEach(TextSyntax::withValue);
        BiFunction<String, List<Wildcard>, List<Wildcard>> list = (key, old) -> node.has(key) ? patterns(node, key)
                : old;
        return new Framing(node.get("requestEnd").map(TextSyntax::wireText).orElseGet(before::requestEnd),
                node.get("replyEnd").map(TextSyntax::wireText).orElseGet(before::replyEnd),
                node.get("prompt").map(prompt -> wireText(prompt).trim()).orElseGet(before::prompt),
                list.apply("done", before.done()), list.apply("refusal", before.refusals()),
                list.apply("busy", before.busy()), list.apply("notification", before.notifications()));
    }

    private static List<Wildcard> replies(Node entry, Optional<Command> inherited) {
        entry.itemsOf("reply").forEach(TextSyntax::withValue);
        return entry.has("reply") ? patterns(entry, "reply") : inherited.map(Command::replies).orElseGet(List::of);
    }

    private static String question(Node get) {
        if (get.text().isBlank() || get.text().contains(Wildcard.VALUE)) {
            throw get.invalid("the text of a request, without {}");
        }
        return wireText(get);
    }

    private static String withValue(Node node) {
        if (!node.text().contains(Wildcard.VALUE)) {
            throw node.invalid("text with {} in the place of the value");
        }
        return wireText(node);
    }

    private int opcodeOf(Command command) {
        int known = commands.lastIndexOf(command);
        if (known > 0) {
            return known;
        }
        commands.add(command);
        return commands.size() - 1;
    }
}
