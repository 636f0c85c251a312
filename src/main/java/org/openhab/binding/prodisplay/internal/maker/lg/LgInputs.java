package org.openhab.binding.prodisplay.internal.maker.lg;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.option.Input;
import org.openhab.binding.prodisplay.internal.model.value.Codes;
import org.openhab.binding.prodisplay.internal.protocol.lg.Commands;

/** The codes of the inputs, and which of them one display uses. */
@NonNullByDefault
final class LgInputs {
    // @formatter:off
    /** An input's first code is the one to write. Most are followed by the code of the same socket labelled as PC. */
    static final Codes<Input> CODES = input(Input.HDMI1, 0x90, 0xA0)
            .and(input(Input.HDMI2, 0x91, 0xA1, 0x99, 0xA9))
            .and(input(Input.HDMI3, 0xC2, 0xD2, 0x92, 0xA2, 0x96, 0xA6, 0x97, 0xA7))
            .and(input(Input.HDMI4, 0x93))
            .and(input(Input.DISPLAYPORT, 0xC0, 0xD0))
            .and(input(Input.USB_C, 0xC1, 0xD1))
            .and(input(Input.HDBASET, 0xC3, 0xD3))
            .and(input(Input.DVI, 0x80, 0x70))
            .and(input(Input.OPS, 0x98, 0xA8, 0x95, 0xA5))
            .and(input(Input.VGA, 0x60))
            .and(input(Input.COMPONENT, 0x40))
            .and(input(Input.AV, 0x20))
            .and(input(Input.TV, 0x00, 0x01, 0x10, 0x11))
            .and(input(Input.MEDIA_PLAYER, 0xE0))
            .and(input(Input.OTHER, 0xE1))
            .and(input(Input.MULTI_SCREEN, 0xE2))
            .and(input(Input.URL_LAUNCHER, 0xE3))
            // As the input of a timer, these read one.
            .neverWriting(code -> code >= Commands.READ_TIMER);

    /** What a model that refuses the first code may call the input. */
    private static final Map<Input, List<Integer>> ALTERNATIVES = Map.of(
            Input.HDMI2, List.of(0x99),
            Input.HDMI3, List.of(0x92, 0x96, 0x97),
            Input.DVI, List.of(0x70),
            Input.OPS, List.of(0x95));
    // @formatter:on

    private final Map<Input, Integer> reported = new EnumMap<>(Input.class);

    private static Codes<Input> input(Input input, int... codes) {
        return IntStream.of(codes).mapToObj(code -> Codes.codes(input, code)).reduce(Codes::and).orElseThrow();
    }

    void noteReported(int code) {
        CODES.optionOf(code).ifPresent(input -> reported.put(input, code));
    }

    /** The code that the display itself used comes first, so that a socket labelled as PC stays so. */
    List<Integer> codesToTry(int code) {
        Input input = CODES.optionOf(code).orElse(null);
        if (input == null || CODES.codeOf(input.value()) != code) {
            // A model file has chosen this code.
            return List.of(code);
        }
        return Stream.concat(Stream.of(reported.getOrDefault(input, code), code),
                ALTERNATIVES.getOrDefault(input, List.of()).stream()).distinct().toList();
    }
}
