package org.openhab.binding.prodisplay.internal.protocol;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * The latest bytes of a stream. Decoders look in it for frames that end at the newest byte, so a false header has no
 * hold on what follows it, and chunking cannot matter.
 */
@NonNullByDefault
public final class Window {
    private final byte[] bytes;
    private int size;

    public Window(int capacity) {
        bytes = new byte[capacity];
    }

    public void add(int value) {
        if (size == bytes.length) {
            dropFirst(1);
        }
        bytes[size++] = (byte) value;
    }

    public void dropFirst(int count) {
        size -= count;
        System.arraycopy(bytes, count, bytes, 0, size);
    }

    public int size() {
        return size;
    }

    /** The byte at an index, or -1 outside the window. */
    public int at(int index) {
        return index < 0 || index >= size ? -1 : bytes[index] & 0xFF;
    }

    public Bytes slice(int from, int to) {
        return Bytes.copyOf(bytes, Math.max(0, from), to);
    }
}
