package org.openhab.binding.prodisplay.internal.modelfile;

import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Codec;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.text.Framing;

/**
 * Any short text, in a text protocol. What is sent has no control character, quote, semicolon or the like, with which
 * it could end its request and start another.
 */
@NonNullByDefault
record FreeText(Framing framing) implements Codec {
    private static final Pattern HARMLESS = Pattern.compile("[A-Za-z0-9 ._:/+-]{1,100}");

    @Override
    public int width() {
        return 0;
    }

    @Override
    public @Nullable Bytes bytesIn(Bytes report, int offset) {
        return report;
    }

    @Override
    public @Nullable String parse(String text) {
        return HARMLESS.matcher(text).matches() && !text.isBlank() && framing.isOneRequest(text) ? text.strip() : null;
    }

    @Override
    public Bytes encode(String value) {
        return Bytes.ascii(value);
    }

    @Override
    public @Nullable String decode(Bytes bytes) {
        return bytes.text();
    }

    @Override
    public String describe() {
        return "";
    }

    @Override
    public String allowed() {
        return "up to 100 letters, digits, spaces and . _ : / + -";
    }
}
