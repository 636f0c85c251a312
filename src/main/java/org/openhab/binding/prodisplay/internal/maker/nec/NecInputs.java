package org.openhab.binding.prodisplay.internal.maker.nec;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.openhab.binding.prodisplay.internal.model.value.Codes.codes;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.option.Input;
import org.openhab.binding.prodisplay.internal.model.value.Codes;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Coding;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.nec.Opcodes;

/** Switches and reads the input of one display, which may list its inputs, and may need another code for some. */
@NonNullByDefault
final class NecInputs {

    static final Request READ_LIST = Request.get(Opcodes.COMMAND | 0xCA0F00);

    private static final int HDMI3 = 0x82;
    private static final int HDMI4 = 0x83;
    private static final int HDMI3_OF_E_SERIES = 0x13;

    // @formatter:off
    static final Codes<Input> CODES = codes(Input.HDMI1, 0x11).and(Input.HDMI2, 0x12).and(Input.HDMI3, HDMI3)
            .and(Input.HDMI4, HDMI4).and(Input.DISPLAYPORT, 0x0F).and(Input.DISPLAYPORT2, 0x10)
            .and(Input.DISPLAYPORT3, 0x80).and(Input.DVI, 0x03).and(Input.DVI2, 0x04).and(Input.VGA, 0x01)
            .and(Input.BNC, 0x02).and(Input.COMPONENT, 0x0C).and(Input.AV, 0x05).and(Input.TV, 0x0A)
            .and(Input.OPS, 0x0D).and(Input.MEDIA_PLAYER, 0x87).and(Input.COMPUTE_MODULE, 0x88)
            .and(Input.USB_C, 0x89).and(Input.HDMI3, HDMI3_OF_E_SERIES).neverWriting(code -> code == Wire.NO_MEANING);
    // @formatter:on

    /** Null until the display has been asked, and empty if it has no list. */
    private @Nullable List<Integer> listed;
    private int hdmi3 = HDMI3;
    private boolean showsExtendedInput;

    /** The text of the property. */
    static @Nullable String names(Bytes report) {
        List<Integer> codes = codesIn(report);
        return codes.isEmpty() ? null : names(codes);
    }

    CompletableFuture<Outcome> readList(Wire wire) {
        return wire.ask(READ_LIST).thenApply(outcome -> {
            if (outcome.isReport() || Wire.isLacking(outcome)) {
                List<Integer> codes = codesIn(outcome.data());
                listed = codes;
                codes.forEach(this::noteCode);
            }
            return outcome;
        });
    }

    CompletableFuture<Outcome> read(Wire wire) {
        return wire.send(Request.get(showsExtendedInput ? Opcodes.EXTENDED_INPUT : Opcodes.INPUT))
                .thenCompose(outcome -> readTheOtherIfBlank(outcome, wire)).thenApply(outcome -> {
                    if (!outcome.isReport()) {
                        return outcome;
                    }
                    noteCode(Wire.valueIn(outcome));
                    return Wire.withValue(outcome, usualCode(Wire.valueIn(outcome)));
                });
    }

    /** A display echoes any input that it is asked for, so only its list can tell that it lacks one. */
    CompletableFuture<Outcome> write(Request request, Wire wire) {
        CompletableFuture<Outcome> asked = listed == null ? readList(wire) : completedFuture(Outcome.SENT);
        return asked.thenCompose(outcome -> {
            List<Integer> known = listed;
            if (known == null && outcome.isMiss()) {
                return completedFuture(outcome);
            }
            int code = Coding.WORD.read(request.data()).orElseThrow();
            if (known != null && !known.isEmpty() && known.stream().noneMatch(each -> usualCode(each) == code)) {
                throw new DisplayException(
                        "this display has no input %s. It has: %s".formatted(CODES.valueOf(code), names(known)));
            }
            return select(request.opcode(), code == HDMI3 ? hdmi3 : code, wire);
        });
    }

    private CompletableFuture<Outcome> select(int opcode, int code, Wire wire) {
        Request usual = Wire.set(opcode, code);
        if (opcode != Opcodes.INPUT || code != HDMI3 && code != HDMI4) {
            return wire.send(usual);
        }
        // A read finds out without the long pause that follows a write.
        return wire.ask(Request.get(Opcodes.EXTENDED_INPUT)).thenCompose(outcome -> {
            showsExtendedInput = outcome.isReport();
            return outcome.isReport() ? wire.send(Wire.set(Opcodes.EXTENDED_INPUT, code))
                    : Wire.isLacking(outcome) ? wire.send(usual) : completedFuture(outcome);
        });
    }

    /** Each of the two parameters lacks some inputs, and 0 is the manuals' "no meaning". */
    private CompletableFuture<Outcome> readTheOtherIfBlank(Outcome outcome, Wire wire) {
        if (!(outcome.isReport() && Wire.valueIn(outcome) == 0 || showsExtendedInput && Wire.isLacking(outcome))) {
            return completedFuture(outcome);
        }
        return wire.send(Request.get(showsExtendedInput ? Opcodes.INPUT : Opcodes.EXTENDED_INPUT)).thenApply(other -> {
            boolean tells = other.isReport() && Wire.valueIn(other) != 0;
            showsExtendedInput ^= tells;
            return tells || other.isMiss() ? other : outcome;
        });
    }

    private void noteCode(int code) {
        if (usualCode(code) == HDMI3) {
            hdmi3 = code;
        }
    }

    private static int usualCode(int code) {
        return code == HDMI3_OF_E_SERIES ? HDMI3 : code;
    }

    private static List<Integer> codesIn(Bytes report) {
        return report.isEmpty() || report.size() <= report.at(0) ? List.of()
                : IntStream.rangeClosed(1, report.at(0)).mapToObj(report::at).toList();
    }

    private static String names(List<Integer> codes) {
        return codes.stream().map(code -> CODES.valueOf(usualCode(code))).distinct().collect(Collectors.joining(","));
    }
}
