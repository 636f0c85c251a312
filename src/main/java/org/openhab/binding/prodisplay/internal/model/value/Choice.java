package org.openhab.binding.prodisplay.internal.model.value;

import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Option;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Numerals;

/** One option out of a list, where a code that the list lacks is published and taken as {@code 0x11}. */
@NonNullByDefault
public class Choice extends NumberCodec {
    private final Codes<?> codes;

    public Choice(Numerals coding, Codes<?> codes) {
        super(coding);
        this.codes = codes;
    }

    @Override
    public @Nullable String parse(String text) {
        // A subclass may publish a code as something else, or not at all.
        return codes.parse(text, coding).filter(value -> value.equals(valueOf(codes.codeOf(value)))).orElse(null);
    }

    @Override
    public @Nullable String decode(Bytes bytes) {
        return isNumber(bytes) || bytes.text().isEmpty() ? super.decode(bytes) : bytes.text();
    }

    @Override
    int codeOf(String value) {
        return codes.codeOf(value);
    }

    @Override
    protected @Nullable String valueOf(int code) {
        return codes.valueOf(code);
    }

    @Override
    public List<Option> options() {
        return List.copyOf(codes.options());
    }

    @Override
    public String describe() {
        return codes.toString();
    }
}
