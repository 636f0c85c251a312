package org.openhab.binding.prodisplay.internal.maker.sharp;

import static org.openhab.binding.prodisplay.internal.protocol.sharp.SharpProtocol.opcode;

import java.util.List;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Dialect;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Coding;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.sharp.SharpProtocol;

/** Puts the monitors' requests into the words of the PN-LE and 4T-B televisions. */
@NonNullByDefault
final class Television {
    /** The table's code for an input that only the televisions have. It is never sent. */
    static final int HDMI4 = 9004;

    /** Whether ON is allowed: 0 not, 1 over RS232, 2 over LAN. */
    static final Request WAKE_READ = Request.get(opcode("RSPW"));

    private static final Request NAME_READ = Request.get(opcode("TVNM"), Bytes.ascii("1"));
    /** The table's codes of the inputs 1 to 4. The later ones differ between the models. */
    private static final List<Integer> INPUTS = List.of(10, 13, 18, HDMI4);
    /** The table's codes for 1 and 2. A 0 would toggle. */
    private static final List<Integer> MUTES = List.of(1, 0);

    private Television() {
    }

    static boolean isOwnInput(Request request) {
        return Request.set(opcode("INPS"), Coding.FOUR_DIGITS.write(HDMI4)).equals(request);
    }

    static CompletableFuture<Outcome> send(Request request, Dialect.Sender wire) {
        if (SharpDialect.NAME_READ.equals(request)) {
            return wire.send(NAME_READ);
        }
        int code = Coding.FOUR_DIGITS.read(request.data()).orElse(-1);

        return switch (SharpProtocol.INSTANCE.opcodeText(request.opcode())) {
            case "POWR" -> code == 0 ? switchOff(wire) : wire.send(write("POWR", code));
            case "VOLM" -> wire.send(request.isRead() ? request : write("VOLM", code));
            case "INPS" -> choose(request, "IAVD", INPUTS, wire);
            case "MUTE" -> choose(request, "MUTE", MUTES, wire);
            default -> Dialect.lacking(request, "a Sharp television does not have it");
        };
    }

    private static CompletableFuture<Outcome> switchOff(Dialect.Sender wire) {
        return wire.send(WAKE_READ).thenCompose(wakes -> {
            if (wakes.isReport() && Coding.FOUR_DIGITS.read(wakes.data()).orElse(0) == 0) {
                throw new DisplayException("this television could not be switched on again. "
                        + "Allow that once with sendRaw: RSPW 1 for RS232, or RSPW 2 for LAN");
            }
            return wakes.isReport() ? wire.send(write("POWR", 0)) : CompletableFuture.completedFuture(wakes);
        });
    }

    private static CompletableFuture<Outcome> choose(Request request, String letters, List<Integer> codes,
            Dialect.Sender wire) {
        if (!request.isRead()) {
            int index = codes.indexOf(Coding.FOUR_DIGITS.read(request.data()).orElseThrow());
            return index < 0 ? Dialect.lacking(request, "a Sharp television has no such value")
                    : wire.send(write(letters, index + 1));
        }
        return wire.send(Request.get(opcode(letters))).thenApply(outcome -> {
            int number = Coding.FOUR_DIGITS.read(outcome.data()).orElse(0);
            return !outcome.isReport() ? outcome
                    : Outcome.report(
                            number >= 1 && number <= codes.size() ? Coding.FOUR_DIGITS.write(codes.get(number - 1))
                                    : Bytes.ascii(letters + number));
        });
    }

    private static Request write(String letters, int value) {
        return Request.set(opcode(letters), Bytes.ascii(Integer.toString(value)));
    }
}
