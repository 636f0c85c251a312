package org.openhab.binding.prodisplay.internal.protocol;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;

/** Reads the inputs of {@code sendRaw} that protocols have in common. Bad ones throw {@link InvalidValueException}. */
@NonNullByDefault
public final class RawRequest {
    /** The most data bytes that the manuals allow in one frame. */
    public static final int MAX_DATA = 36;

    private static final Pattern HEX = Pattern.compile("(?:0[xX])?(\\p{XDigit}+)");

    private RawRequest() {
    }

    public static Request.Kind kind(String text) {
        return Stream.of(Request.Kind.values()).filter(kind -> kind.name().equalsIgnoreCase(text)).findFirst()
                .orElseThrow(() -> new InvalidValueException("The kind", text, "get, set"));
    }

    /** For a protocol that does not send the kind, so that it may be left out. */
    public static Request.Kind kind(String text, boolean isKnownRead) {
        if (text.isEmpty()) {
            return isKnownRead ? Request.Kind.GET : Request.Kind.SET;
        }
        return kind(text);
    }

    public static int opcodeByte(String text) {
        return hex(text).filter(bytes -> bytes.size() == 1)
                .orElseThrow(() -> new InvalidValueException("The opcode", text, "one byte in hex, such as A1")).at(0);
    }

    public static Bytes data(String text) {
        return data(text, MAX_DATA);
    }

    public static Bytes data(String text, int maxBytes) {
        return hex(text).filter(bytes -> bytes.size() <= maxBytes)
                .orElseThrow(() -> new InvalidValueException("The data", text,
                        "up to " + maxBytes + " bytes in hex, such as 30 37 36"));
    }

    /** For a protocol whose data is text. */
    public static Bytes text(String text, int maxLength) {
        if (text.length() > maxLength || !text.matches("[ -~]*")) {
            throw new InvalidValueException("The data", text, "up to " + maxLength + " ASCII characters");
        }
        return Bytes.ascii(text);
    }

    /** The opcode of four letters or digits. */
    public static int fourLetters(String text) {
        if (!text.matches("\\p{Alnum}{4}")) {
            throw new InvalidValueException("The opcode", text, "four letters, such as POWR");
        }
        return Mnemonic.LETTERS_AND_DIGITS.opcode(text.toUpperCase(Locale.ROOT));
    }

    private static Optional<Bytes> hex(String text) {
        StringBuilder digits = new StringBuilder();
        for (String word : text.split("[ ,:]+")) {
            Matcher hex = HEX.matcher(word);
            if (hex.matches() && (hex.group(1).length() == 1 || hex.group(1).length() % 2 == 0)) {
                digits.append(hex.group(1).length() == 1 ? "0" : "").append(hex.group(1));
            } else if (!word.isEmpty()) {
                return Optional.empty();
            }
        }
        return Optional.of(Bytes.fromHex(digits.toString()));
    }
}
