package org.openhab.binding.prodisplay.internal.maker.samsung;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Option;
import org.openhab.binding.prodisplay.internal.model.option.Input;
import org.openhab.binding.prodisplay.internal.model.value.Codes;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;

/** The primary and the secondary source, such as {@code HDMI1,HDMI2}. The primary may be ANY. */
@NonNullByDefault
final class FailoverPair extends Phrase {
    private final Codes<Input> inputs;
    private final Codes<Option> primaries;

    FailoverPair(Codes<Input> inputs) {
        super(2, "two inputs separated by a comma, of which the first may be ANY");
        this.inputs = inputs;
        primaries = inputs.<Option> map(input -> input).and(SamsungOption.ANY, 0);
    }

    @Override
    @Nullable
    Bytes bytesOf(String text) {
        String[] names = text.split(",", -1);
        return names.length == 2 && primaries.named(names[0]).isPresent() && inputs.named(names[1]).isPresent()
                ? Bytes.of(primaries.codeOf(names[0]), inputs.codeOf(names[1]))
                : null;
    }

    @Override
    public @Nullable String decode(Bytes bytes) {
        return primaries.valueOf(bytes.at(0)) + "," + inputs.valueOf(bytes.at(1));
    }
}
