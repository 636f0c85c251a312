package org.openhab.binding.prodisplay.internal.protocol;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.problem.Printable;

/** An immutable run of unsigned bytes. */
@NonNullByDefault
public final class Bytes {
    public static final Bytes EMPTY = new Bytes(new byte[0]);

    private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();
    private static final Pattern PADDING = Pattern.compile("^[\\x00 ]+|[\\x00 ]+\\z");

    private final byte[] content;

    private Bytes(byte[] content) {
        this.content = content;
    }

    public static Bytes of(int... values) {
        byte[] content = new byte[values.length];
        for (int i = 0; i < values.length; i++) {
            if (values[i] < 0 || values[i] > 0xFF) {
                throw new IllegalArgumentException(values[i] + " does not fit a byte");
            }
            content[i] = (byte) values[i];
        }
        return new Bytes(content);
    }

    public static Bytes copyOf(byte[] source) {
        return new Bytes(source.clone());
    }

    public static Bytes copyOf(byte[] source, int from, int to) {
        return new Bytes(Arrays.copyOfRange(source, from, to));
    }

    public static Bytes zeros(int size) {
        return new Bytes(new byte[size]);
    }

    public static Bytes ascii(String text) {
        return new Bytes(text.getBytes(StandardCharsets.US_ASCII));
    }

    /** Reads pairs of hex digits, with or without spaces. */
    public static Bytes fromHex(String hex) {
        return new Bytes(HexFormat.of().parseHex(hex.replaceAll("\\s", "")));
    }

    public int size() {
        return content.length;
    }

    public boolean isEmpty() {
        return content.length == 0;
    }

    public int at(int index) {
        return content[index] & 0xFF;
    }

    public Bytes slice(int from, int to) {
        Objects.checkFromToIndex(from, to, content.length);
        return copyOf(content, from, to);
    }

    public Bytes from(int index) {
        return slice(index, content.length);
    }

    /** All bytes if there is no NUL. */
    public Bytes beforeNul() {
        return slice(0, IntStream.range(0, content.length).filter(i -> content[i] == 0).findFirst().orElse(size()));
    }

    public Bytes plus(Bytes tail) {
        return with(content.length, tail);
    }

    /** A copy with {@code part} written at {@code offset}, lengthened if need be. */
    public Bytes with(int offset, Bytes part) {
        byte[] changed = Arrays.copyOf(content, Math.max(content.length, offset + part.size()));
        System.arraycopy(part.content, 0, changed, offset, part.size());
        return new Bytes(changed);
    }

    /** @throws IllegalArgumentException if there are more bytes than a frame has room for */
    public Bytes atMost(int room) {
        if (content.length > room) {
            throw new IllegalArgumentException(this + " does not fit " + room + " bytes");
        }
        return this;
    }

    public int xor() {
        int checksum = 0;
        for (byte each : content) {
            checksum ^= each;
        }
        return checksum & 0xFF;
    }

    public byte[] toArray() {
        return content.clone();
    }

    /** One character for each byte. */
    public String latin1() {
        return new String(content, StandardCharsets.ISO_8859_1);
    }

    /** The bytes as printable text, without the NULs and spaces that displays pad it with. */
    public String text() {
        return Printable.of(PADDING.matcher(latin1()).replaceAll(""));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bytes bytes && Arrays.equals(content, bytes.content);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(content);
    }

    /** Upper-case hex, such as {@code A6 01}. */
    @Override
    public String toString() {
        return HEX.formatHex(content);
    }
}
