package org.openhab.binding.prodisplay.internal.modelfile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Codec;
import org.openhab.binding.prodisplay.internal.model.ItemType;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Probe;
import org.openhab.binding.prodisplay.internal.model.Setting;
import org.openhab.binding.prodisplay.internal.model.option.Mode;
import org.openhab.binding.prodisplay.internal.model.procedure.RawSyntax;
import org.openhab.binding.prodisplay.internal.model.value.Typed;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.protocol.RawRequest;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.text.TextProtocol;
import org.openhab.binding.prodisplay.internal.protocol.text.Wildcard;

/** Requests in a built-in protocol: an opcode and any data in hex, as {@code sendRaw} takes them. */
@NonNullByDefault
final class FrameSyntax implements Syntax {
    private static final String WHOLE_REPORT = "{report}";
    private static final int MAX_OFFSET = 254;

    private final Model model;
    private final RawSyntax raw;
    /** Channels that write one frame get one payload, which makes them one setting. */
    private final Map<String, Write> frames = new HashMap<>();

    /** @param model any that speaks the protocol */
    FrameSyntax(Model model, RawSyntax raw) {
        this.model = model;
        this.raw = raw;
    }

    @Override
    public Optional<Request> read(Node entry, Optional<Request> inherited) {
        entry.get("reply").ifPresent(reply -> {
            throw reply.refused("reply is for the text protocol. Here, offset says where the value is.");
        });
        return entry.get("get").map(this::read).or(() -> inherited);
    }

    @Override
    public Optional<Write> write(Node entry, Optional<Request> read, Codec codec, Optional<Write> inherited) {
        return entry.get("set").map(set -> set.checked(() -> write(set, read.isPresent(), codec, inherited)))
                .or(() -> inherited);
    }

    /** A pattern is tried on the report as text and as hex. */
    @Override
    public Check identify(Node entry) {
        List<Wildcard> replies = TextSyntax.patterns(entry, "reply");
        Probe probe = new Probe(read(entry.require("get")), outcome -> outcome.isReport() && (replies.isEmpty()
                ? !model.protocol().resemblesRefusal(outcome)
                : replies.stream().anyMatch(
                        reply -> reply.matches(outcome.data().text()) || reply.matches(outcome.data().toString()))));
        return new Check(probe, TextProtocol.bytes(replies.isEmpty() ? "" : replies.get(0).sample("")));
    }

    @Override
    public Notation notation(Node entry, Optional<Codec> inherited) {
        return entry.get("width")
                .map(width -> Notation.Coded.ofWidth(width.number(0, MAX_OFFSET))
                        .orElseThrow(() -> width.invalid("1 or 2 for bytes, 3 or 5 for decimal digits")))
                .or(() -> inherited.flatMap(Codec::coding).map(Notation.Coded::new))
                .or(() -> inherited.flatMap(codec -> Notation.Coded.ofWidth(codec.width())))
                .orElseGet(() -> new Notation.Coded(model.protocol().coding()));
    }

    @Override
    public OptionalInt offset(Node entry) {
        return entry.get("offset").stream().mapToInt(offset -> offset.number(0, MAX_OFFSET)).findFirst();
    }

    @Override
    public Codec plainCodec(Node entry, ItemType itemType) {
        if (itemType != ItemType.SWITCH) {
            throw entry.refused(entry.name() + " needs the key values");
        }
        Notation notation = notation(entry, Optional.empty());
        return new NamedCodes(notation, itemType,
                List.of(new NamedCodes.Entry(Mode.ON, List.of(notation.numerals().write(1))),
                        new NamedCodes.Entry(Mode.OFF, List.of(notation.numerals().write(0)))),
                null);
    }

    @Override
    public Protocol protocol(Request powerRead) {
        return model.protocol();
    }

    @Override
    public Bytes frame(Node node) {
        return node.checked(() -> RawRequest.data(Typed.tidy(node.text()), MAX_OFFSET));
    }

    private Request read(Node get) {
        String[] words = words(get);
        return get.checked(() -> raw.parse(model, "get", words[0], words[1]));
    }

    private Write write(Node set, boolean isReadable, Codec codec, Optional<Write> inherited) {
        String[] words = words(set);
        if (WHOLE_REPORT.equalsIgnoreCase(words[1])) {
            if (!isReadable) {
                throw set.refused(WHOLE_REPORT + " needs the key get");
            }
            return Objects.requireNonNull(frames.computeIfAbsent(Typed.key(words[0]),
                    key -> new Write(head(words[0], Bytes.EMPTY, codec).opcode(), Setting.Payload.reportOfAtLeast(1))));
        }
        String template = words[1].contains(Wildcard.VALUE) ? words[1] : words[1] + Wildcard.VALUE;
        List<Bytes> parts = Stream.of(template.split(Pattern.quote(Wildcard.VALUE), -1))
                .map(part -> RawRequest.data(part.strip())).toList();
        Request head = head(words[0], parts.get(0), codec);
        if (words[1].isEmpty() && inherited.isPresent()) {
            return new Write(head.opcode(), inherited.get().payload());
        }
        Function<Bytes, Bytes> data = value -> parts.stream().skip(1).map(value::plus).reduce(head.data(), Bytes::plus);
        // Refuses now what no frame would hold later.
        model.protocol().encode(1, Request.set(head.opcode(), data.apply(Bytes.zeros(codec.width()))));
        return new Write(head.opcode(), new Setting.Payload(false, (control, value, report) -> data.apply(value)));
    }

    /** The opcode of a write, and the data that comes before the value. */
    private Request head(String opcode, Bytes prefix, Codec codec) {
        Bytes value = Bytes.zeros(codec.width());
        try {
            Request whole = raw.parse(model, "set", opcode, prefix.plus(value).toString());
            if (whole.data().size() >= value.size()) {
                return Request.set(whole.opcode(), whole.data().slice(0, whole.data().size() - value.size()));
            }
        } catch (InvalidValueException e) {
            if (!prefix.isEmpty()) {
                throw e;
            }
        }
        // The protocol took the value for a sub-command, or found it too short. The opcode is that of a read, too.
        return Request.set(raw.parse(model, "get", opcode, prefix.toString()).opcode());
    }

    /** The opcode, and the rest. */
    private static String[] words(Node request) {
        String[] words = (Typed.tidy(request.text()) + " ").split(" ", 2);
        return new String[] { words[0], words[1].strip() };
    }
}
