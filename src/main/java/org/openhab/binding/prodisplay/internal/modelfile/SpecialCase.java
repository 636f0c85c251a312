package org.openhab.binding.prodisplay.internal.modelfile;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Dialect;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Probe;
import org.openhab.binding.prodisplay.internal.model.Table;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/**
 * One entry of {@code specialCases}: a write that some displays of a model need in another code, or must not get. The
 * display is asked before each such write, since the answer may be a setting in its menu.
 */
@NonNullByDefault
final class SpecialCase {

    private final Node node;
    private final Probe probe;

    /** Has to precede the table, since a text protocol consists of the requests that were read until then. */
    SpecialCase(Node node, Syntax syntax) {
        this.node = node.only(Keys.SPECIAL_CASE);
        node.require("reply");
        if (node.has("send") == node.has("refuse")) {
            throw node.refused("A special case needs either the key send or the key refuse.");
        }
        probe = syntax.identify(node).probe();
    }

    /** A dialect that handles this case, and leaves all else to the given one. */
    Function<Model, Dialect> before(Function<Model, Dialect> usual, Table table, Syntax syntax) {
        Node write = node.require("write");
        String[] words = (write.label() + " ").split(" ", 2);
        Control control = table.controls().stream()
                .filter(each -> ChannelNames.isSame(each.id(), words[0]) && !each.setting().needsFreshRead())
                .findFirst().orElseThrow(() -> write.invalid("a channel with a frame of its own, and a value"));
        String value = write.checked(() -> control.parse(words[1].strip()));
        Request concerned = control.write(value, Bytes.EMPTY);
        Function<Dialect.Sender, CompletableFuture<Outcome>> instead = instead(control, value, syntax);
        return model -> {
            Dialect inner = usual.apply(model);
            return (request, wire) -> {
                Dialect.Sender spoken = each -> inner.send(each, wire);
                return concerned.equals(request) ? decide(request, instead, spoken) : spoken.send(request);
            };
        };
    }

    private Function<Dialect.Sender, CompletableFuture<Outcome>> instead(Control control, String value, Syntax syntax) {
        if (node.has("refuse")) {
            String reason = node.require("refuse").label();
            return wire -> CompletableFuture.failedFuture(new DisplayException(reason));
        }
        Node send = node.require("send");
        Notation notation = syntax.notation(node, Optional.of(control.codec()));
        Bytes code = notation.code(send);
        if (notation.isPattern(code) || !value.equals(control.codec().decode(code))) {
            throw send.invalid("a code that %s lists for %s".formatted(control.id(), value));
        }
        Request other = Request.set(control.setting().writeOpcode().orElseThrow(),
                control.setting().payload().builder().build(control, code, Bytes.EMPTY));
        return wire -> wire.send(other);
    }

    /** A display that lacks the read is no special case. Its refusal has to come twice, since it may be a late one. */
    private CompletableFuture<Outcome> decide(Request write,
            Function<Dialect.Sender, CompletableFuture<Outcome>> instead, Dialect.Sender wire) {
        return wire.send(probe.read())
                .thenCompose(
                        first -> first.isRefusal() ? wire.send(probe.read()) : CompletableFuture.completedFuture(first))
                .thenCompose(answer -> {
                    if (answer.isMiss() || answer.kind() == Outcome.Kind.BUSY) {
                        return CompletableFuture.completedFuture(answer);
                    }
                    return probe.fits().test(answer) ? instead.apply(wire) : wire.send(write);
                });
    }
}
