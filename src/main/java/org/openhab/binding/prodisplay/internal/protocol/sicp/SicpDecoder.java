package org.openhab.binding.prodisplay.internal.protocol.sicp;

import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Decoder;
import org.openhab.binding.prodisplay.internal.protocol.Window;

/**
 * Decodes {@code size id body.. xor}. With no start byte, only the size and the checksum mark a frame. So every frame
 * that ends at the newest byte is passed on and none uses up its bytes: a false one must not hide a true one.
 */
@NonNullByDefault
final class SicpDecoder implements Decoder {
    private static final int SHORTEST = 5;
    /** The manual allows 40 bytes in a frame, but also a name of 36 characters. */
    private static final int LONGEST = 41;
    /** Longer reports hold text or small codes, which rules out most of those that noise would make. */
    private static final int MAX_BINARY = 16;
    private static final int HEAD = 4;

    private final Window window = new Window(64);
    private int lastSize;
    /** Bytes since the end of the last frame, counted no further than matters. */
    private int sinceLast;
    /** A bit for each byte that was part of a frame, the newest lowest. */
    private long framed;

    @Override
    public void take(int next, Sink sink) {
        window.add(next);
        framed <<= 1;
        sinceLast = Math.min(sinceLast + 1, LONGEST + 1);
        int end = window.size();
        int found = 0;
        for (int size = Math.min(end, LONGEST); size >= SHORTEST; size--) {
            int start = end - size;
            if (window.at(start) != size || window.at(start + 1) == 0) {
                continue;
            }
            Bytes frame = window.slice(start, end);
            if (frame.xor() != 0) {
                // Only where a frame was due is a size more than any byte.
                if (size == sinceLast) {
                    sink.damaged(frame);
                }
            } else if (isPlausible(frame) && !isRotationOfLast(size) && !spansEarlierFrames(size)) {
                found = Math.max(found, size);
                sink.reply(SicpProtocol.reply(frame.at(1), frame.slice(2, size - 1)), frame);
            }
        }
        if (found > 0) {
            lastSize = found;
            sinceLast = 0;
            framed |= (1L << found) - 1;
        }
    }

    private static boolean isPlausible(Bytes frame) {
        return frame.size() <= MAX_BINARY
                || IntStream.range(HEAD, frame.size() - 1).map(frame::at).allMatch(each -> each < 0x80 || each == 0xFF);
    }

    /** A run of like frames passes the checksum from any byte on, as five reports of standby do from their 1E. */
    private boolean spansEarlierFrames(int size) {
        return (framed >> size - 1 & 1) != 0 && size > sinceLast + lastSize;
    }

    /** The end of one frame and the start of a like one pass the checksum together, as all of id 6 would. */
    private boolean isRotationOfLast(int size) {
        return size == lastSize && sinceLast < size && IntStream.range(window.size() - sinceLast, window.size())
                .allMatch(index -> window.at(index) == window.at(index - size));
    }
}
