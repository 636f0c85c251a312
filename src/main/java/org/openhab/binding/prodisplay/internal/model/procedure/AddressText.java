package org.openhab.binding.prodisplay.internal.model.procedure;

import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.value.Typed;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;

/** Reads network addresses as people write them, and refuses those that would leave a display unreachable. */
@NonNullByDefault
public final class AddressText {
    private static final int LOOPBACK = 127;
    private static final int FIRST_MULTICAST = 224;

    private AddressText() {
    }

    public static Bytes ipv4(String what, String text) {
        String tidy = Typed.tidy(text);
        if (!tidy.matches(Typed.IPV4)) {
            throw new InvalidValueException(what, text, "four numbers 0..255 with dots, such as 192.168.0.10");
        }
        return Bytes.of(Stream.of(tidy.split("\\.")).mapToInt(Integer::parseInt).toArray());
    }

    public static Bytes host(String what, String text) {
        Bytes address = ipv4(what, text);
        if (address.at(0) == 0 || address.at(0) == LOOPBACK || address.at(0) >= FIRST_MULTICAST) {
            throw new InvalidValueException(what, text, "the address of one device, such as 192.168.0.10");
        }
        return address;
    }

    public static Bytes netmask(String what, String text) {
        Bytes mask = ipv4(what, text);
        int bits = mask.at(0) << 24 | mask.at(1) << 16 | mask.at(2) << 8 | mask.at(3);
        if (bits == 0 || Integer.bitCount(bits) + Integer.numberOfTrailingZeros(bits) != Integer.SIZE) {
            throw new InvalidValueException(what, text, "ones followed by zeros, such as 255.255.255.0");
        }
        return mask;
    }

    public static Bytes mac(String text) {
        String digits = Typed.key(text).replace(".", "");
        // An odd first byte addresses a group.
        if (!digits.matches("\\p{XDigit}[02468ACE]\\p{XDigit}{10}") || digits.matches("0+")) {
            throw new InvalidValueException("The MAC address", text,
                    "the address of one device, such as 12:34:56:78:9A:BC");
        }
        return Bytes.fromHex(digits);
    }
}
