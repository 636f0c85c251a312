package org.openhab.binding.prodisplay.internal.backup;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Reads text in UTF-8, or in the UTF-16 and UTF-32 that Windows programs write. */
@NonNullByDefault
public final class TextInput {
    private static final int MIN_SAMPLE = 4;
    private static final int MAX_SAMPLE = 256;
    /** UTF-32LE stands before UTF-16LE, whose byte order mark begins its own. */
    private static final List<Charset> MARKED = List.of(StandardCharsets.UTF_8, Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"), StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE);

    private TextInput() {
    }

    /** Waits for the first four bytes and no more, so that it suits a keyboard too. Drops a byte order mark. */
    public static Reader reader(InputStream in) throws IOException {
        InputStream buffered = new BufferedInputStream(in);
        buffered.mark(MAX_SAMPLE);
        byte[] sample = new byte[MAX_SAMPLE];
        int size = buffered.readNBytes(sample, 0, MIN_SAMPLE);
        if (size < MIN_SAMPLE) {
            // The input has ended, which a terminal says only once.
            return decode(new ByteArrayInputStream(sample, 0, size), Arrays.copyOf(sample, size));
        }
        size += buffered.readNBytes(sample, size, Math.min(buffered.available(), MAX_SAMPLE - size));
        buffered.reset();
        return decode(buffered, Arrays.copyOf(sample, size));
    }

    public static String text(byte[] content) throws IOException {
        StringWriter text = new StringWriter();
        reader(new ByteArrayInputStream(content)).transferTo(text);
        return text.toString();
    }

    private static Reader decode(InputStream in, byte[] sample) throws IOException {
        for (Charset charset : MARKED) {
            byte[] mark = "\uFEFF".getBytes(charset);
            if (Arrays.equals(mark, 0, mark.length, sample, 0, Math.min(mark.length, sample.length))) {
                in.skipNBytes(mark.length);
                return new BufferedReader(new InputStreamReader(in, charset));
            }
        }
        Charset guessed = isMostlyZero(sample, 1) ? StandardCharsets.UTF_16LE
                : isMostlyZero(sample, 0) ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
        return new BufferedReader(new InputStreamReader(in, guessed));
    }

    /** In UTF-16, the same one of the two bytes of each Latin letter is zero. */
    private static boolean isMostlyZero(byte[] sample, int offset) {
        int pairs = sample.length / 2;
        return IntStream.range(0, pairs)
                .filter(pair -> sample[2 * pair + offset] == 0 && sample[2 * pair + 1 - offset] != 0)
                .count() > pairs / 2;
    }
}
