package org.openhab.binding.prodisplay.tool.simulator.protocol;

import java.util.HexFormat;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;

/** The simulator's own arithmetic on bytes, which shares nothing with the binding's so that each checks the other. */
@NonNullByDefault
public final class Octets {
    private Octets() {
    }

    public static int xor(Bytes bytes) {
        return stream(bytes).reduce(0, (a, b) -> a ^ b);
    }

    public static int sum(Bytes bytes) {
        return stream(bytes).sum() & 0xFF;
    }

    /** High byte first. */
    public static int number(Bytes bytes) {
        return stream(bytes).reduce(0, (high, low) -> high << 8 | low);
    }

    /** High byte first. */
    public static Bytes word(int value) {
        return Bytes.of(value >> 8 & 0xFF, value & 0xFF);
    }

    /** In lower case and without spaces. */
    public static String hex(Bytes bytes) {
        return HexFormat.of().formatHex(bytes.toArray());
    }

    /** Filled up with zeros, or cut. */
    public static Bytes padded(Bytes bytes, int size) {
        return Bytes.zeros(size).with(0, bytes).slice(0, size);
    }

    /** Flips the mask's bits in one byte. Empty data stays as it is. */
    public static Bytes flipped(Bytes bytes, int index, int mask) {
        return bytes.isEmpty() ? bytes : bytes.with(index, Bytes.of(bytes.at(index) ^ mask));
    }

    private static IntStream stream(Bytes bytes) {
        return IntStream.range(0, bytes.size()).map(bytes::at);
    }
}
