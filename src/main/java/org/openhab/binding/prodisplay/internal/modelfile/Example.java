package org.openhab.binding.prodisplay.internal.modelfile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.model.value.Typed;
import org.openhab.binding.prodisplay.internal.problem.Printable;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Decoder;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.protocol.Reply;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.text.TextProtocol;

/** A request and a reply from a manual or a capture, and what they mean. The model has to agree with them. */
@NonNullByDefault
final class Example {
    private static final String REFUSED = "refused";

    private final Node node;
    private final Model model;
    private final Optional<Bytes> request;
    private final Optional<Bytes> reply;

    Example(Node node, Model model, Syntax syntax) {
        this.node = node.only(Keys.EXAMPLE);
        this.model = model;
        request = node.get("request").map(syntax::frame);
        reply = node.get("reply").map(syntax::frame);
    }

    /** @throws ModelFileException with what the model does instead */
    void check() {
        String[] means = (Typed.tidy(node.require("means").text()) + " ").split(" ", 2);
        String value = means[1].strip();
        if (request.isEmpty() && reply.isEmpty()) {
            throw node.refused("An example needs the key request or reply.");
        }
        Optional<Property> property = model.table().properties().stream()
                .filter(each -> ChannelNames.isSame(each.name(), means[0])).findFirst();
        if (REFUSED.equalsIgnoreCase(means[0])) {
            Request asked = model.table().reads().filter(this::isSentAs).findFirst()
                    .orElseGet(model.table()::powerRead);
            Outcome outcome = outcomeOf(asked);
            expect(outcome.isRefusal(), "its reply is no refusal, but: " + outcome.kind().words());
        } else if (property.isPresent()) {
            checkRead(property.get().read(), property.get()::valueIn, value::equals);
        } else {
            checkChannel(node.checked(() -> model.control(means[0])), value);
        }
    }

    private void checkChannel(Control control, String text) {
        String value = control.codec().parse(text);
        Request read = control.setting().read();
        Optional<Request> write = value != null && control.isWritable() && !control.setting().needsFreshRead()
                ? Optional.of(control.write(value, Bytes.EMPTY))
                : Optional.empty();
        if (write.isPresent() && (read == null || request.isPresent() && !isSentAs(read))) {
            expect(isSentAs(write.get()), "the model would send " + show(write.get())
                    + (read == null ? "" : " to set that, and " + show(read) + " to read it"));
            expect(reply.isEmpty() || outcomeOf(write.get()).isAccepted(), "its reply acknowledges no write");
        } else if (read == null) {
            throw node.refused(
                    "%s cannot be \"%s\". Allowed: %s".formatted(control.id(), text, control.codec().allowed()));
        } else {
            checkRead(read, outcome -> outcome.isReport() ? control.valueIn(outcome.data()) : null,
                    found -> found.equalsIgnoreCase(value == null ? text : value));
        }
    }

    private void checkRead(Request read, Function<Outcome, @Nullable String> meaning, Predicate<String> isMeant) {
        expect(isSentAs(read), "the model reads that with " + show(read));
        if (reply.isPresent()) {
            String found = meaning.apply(outcomeOf(read));
            expect(found != null && isMeant.test(found),
                    found == null ? "its reply is not understood" : "its reply means " + Printable.excerpt(found));
        }
    }

    /** For any display id. */
    private boolean isSentAs(Request expected) {
        Protocol protocol = model.protocol();
        return request.isEmpty() || IntStream.rangeClosed(protocol.ids().lowest(), protocol.ids().highest())
                .anyMatch(id -> protocol.encode(id, expected).equals(request.get()));
    }

    private Outcome outcomeOf(Request asked) {
        List<Outcome> outcomes = new ArrayList<>(List.of(Outcome.SILENCE));
        model.protocol().newDecoder().feed(reply.orElseGet(() -> Bytes.EMPTY), new Decoder.Sink() {
            @Override
            public void reply(Reply decoded, Bytes frame) {
                Optional.ofNullable(model.protocol().match(asked, decoded)).ifPresent(outcomes::add);
            }

            @Override
            public void damaged(Bytes frame) {
                outcomes.add(Outcome.DAMAGED);
            }
        });
        return outcomes.get(outcomes.size() - 1);
    }

    private String show(Request sent) {
        Bytes frame = model.protocol().encode(1, sent);
        return '"' + (model.protocol() instanceof TextProtocol ? frame.latin1() : frame.toString()) + '"';
    }

    private void expect(boolean holds, String otherwise) {
        if (!holds) {
            throw node.refused("The example does not hold: " + otherwise + ".");
        }
    }
}
