package org.openhab.binding.prodisplay.internal.maker.samsung;

import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.problem.Printable;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;

/** Text that fills the rest of a frame. Encoded, it ends in a NUL, so that laid over a longer one it leaves no tail. */
@NonNullByDefault
final class TrailingText extends Phrase {
    private final Pattern form;
    private final int maxBytes;

    TrailingText(String form, int maxBytes, String allowed) {
        super(0, allowed);
        this.form = Pattern.compile(form);
        this.maxBytes = maxBytes;
    }

    @Override
    @Nullable
    Bytes bytesOf(String text) {
        Bytes bytes = Bytes.copyOf(text.getBytes(StandardCharsets.UTF_8));
        return bytes.size() <= maxBytes && form.matcher(text).matches() ? bytes.plus(Bytes.of(0)) : null;
    }

    @Override
    public @Nullable Bytes bytesIn(Bytes report, int offset) {
        return offset <= report.size() ? report.from(offset) : null;
    }

    @Override
    public @Nullable String decode(Bytes bytes) {
        return Printable.of(new String(bytes.beforeNul().toArray(), StandardCharsets.UTF_8));
    }
}
