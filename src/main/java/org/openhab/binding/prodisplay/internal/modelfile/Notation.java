package org.openhab.binding.prodisplay.internal.modelfile;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Coding;
import org.openhab.binding.prodisplay.internal.protocol.Numerals;
import org.openhab.binding.prodisplay.internal.protocol.text.TextProtocol;
import org.openhab.binding.prodisplay.internal.protocol.text.Wildcard;

/** How the codes of one channel stand in a frame. */
@NonNullByDefault
interface Notation {
    Numerals numerals();

    /** The code as a file gives it. */
    Bytes code(Node node);

    /** Whether a report's code is the one that a file gives, or fits it as a pattern. */
    boolean fits(Bytes code, Bytes reported);

    boolean isPattern(Bytes code);

    /** How a code without a name is published. */
    String spell(Bytes reported);

    /** Numbers in the coding of a built-in protocol. */
    record Coded(Numerals numerals) implements Notation {
        static Optional<Notation> ofWidth(int width) {
            return Stream.of(Coding.BYTE, Coding.WORD, Coding.THREE_DIGITS, Coding.FIVE_DIGITS)
                    .filter(coding -> coding.width() == width).findFirst().map(Coded::new);
        }

        @Override
        public Bytes code(Node node) {
            return numerals.write(node.number(0, numerals.highest()));
        }

        @Override
        public boolean fits(Bytes code, Bytes reported) {
            return numerals.read(code).equals(numerals.read(reported));
        }

        @Override
        public boolean isPattern(Bytes code) {
            return false;
        }

        @Override
        public String spell(Bytes reported) {
            OptionalInt number = numerals.read(reported);
            return number.isPresent() ? "0x%02X".formatted(number.getAsInt()) : reported.text();
        }
    }

    /** Words and decimal numbers, as the text protocol has them. A number is padded with zeros to the width. */
    record Written(int width) implements Notation, Numerals {
        private static final int LIMIT = 999_999_999;
        private static final Pattern NUMBER = Pattern.compile("[+-]?\\d{1,9}");

        @Override
        public Numerals numerals() {
            return this;
        }

        @Override
        public int lowest() {
            return -LIMIT;
        }

        @Override
        public int highest() {
            return LIMIT;
        }

        @Override
        public Bytes write(int number) {
            return Bytes.ascii(String.format(Locale.ROOT, "%0" + Math.max(1, width) + "d", number));
        }

        @Override
        public OptionalInt read(Bytes bytes) {
            return NUMBER.matcher(bytes.text()).matches() ? OptionalInt.of(Integer.parseInt(bytes.text()))
                    : OptionalInt.empty();
        }

        @Override
        public Bytes code(Node node) {
            return TextProtocol.bytes(TextSyntax.wireText(node));
        }

        @Override
        public boolean fits(Bytes code, Bytes reported) {
            return new Wildcard(code.latin1()).matches(reported.latin1().trim())
                    || read(code).isPresent() && read(code).equals(read(reported));
        }

        @Override
        public boolean isPattern(Bytes code) {
            return !new Wildcard(code.latin1()).isLiteral();
        }

        @Override
        public String spell(Bytes reported) {
            return reported.text();
        }

        @Override
        public @Nullable Bytes cut(Bytes report, int offset) {
            return report;
        }
    }
}
