package org.openhab.binding.prodisplay.internal.maker.philips;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;

/** Translates between the input codes of the table and those before SICP 1.88, where HDMI 1 and DisplayPort swap. */
@NonNullByDefault
final class OldInputs {
    /** The first byte of a report in the old form. It is no code of an input. */
    static final int SOURCE_FOLLOWS = 0xFD;

    private static final int SHOW_LABEL = 0x01;

    /** @param since the first version that has it, in hundredths */
    private record Source(int code, int type, int number, int reported, int since) {
    }

    /** Of two with the same old codes, the first holds. */
    private static final List<Source> SOURCES = List.of( //
            new Source(0x01, 0x01, 0, 0x01, 100), // AV
            new Source(0x02, 0x01, 1, 0x02, 140), // S-Video
            new Source(0x03, 0x03, 0, 0x06, 100), // component
            new Source(0x05, 0x05, 0, 0x08, 100), // VGA
            new Source(0x06, 0x05, 1, 0x09, 180), // HDMI 2
            new Source(0x07, 0x06, 0, 0x11, 182), // DisplayPort 2
            new Source(0x08, 0x06, 1, 0x10, 182), // USB 2
            new Source(0x09, 0x07, 0, 0x0C, 160), // DVI card
            new Source(0x0A, 0x07, 1, 0x0D, 160), // DisplayPort
            new Source(0x0B, 0x08, 0, 0x0E, 160), // OPS
            new Source(0x0C, 0x08, 1, 0x0F, 160), // USB
            new Source(0x0D, 0x09, 0, 0x0A, 100), // HDMI 1
            new Source(0x0E, 0x09, 1, 0x0B, 130), // DVI
            new Source(0x06, 0x09, 1, 0x0B, 100)); // HDMI 2, until DVI took its codes

    private OldInputs() {
    }

    /** The data that selects the input with this code of the table, unless the version lacks it. */
    static Optional<Bytes> selection(int code, int version) {
        return sources(version).filter(source -> source.code() == code)
                .filter(source -> codeOf(source.reported(), version) == code).findFirst()
                .map(source -> Bytes.of(source.type(), source.number(), SHOW_LABEL, 0));
    }

    /** The table's code for a reported source. An unknown one must not pass for the input that has its code now. */
    static int codeOf(int reported, int version) {
        return sources(version).filter(source -> source.reported() == reported).mapToInt(Source::code).findFirst()
                .orElse(SOURCE_FOLLOWS);
    }

    private static Stream<Source> sources(int version) {
        return SOURCES.stream().filter(source -> source.since() <= version);
    }
}
