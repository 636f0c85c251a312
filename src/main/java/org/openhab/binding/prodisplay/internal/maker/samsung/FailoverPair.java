package org.openhab.binding.prodisplay.internal.maker.samsung;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Option;
import org.openhab.binding.prodisplay.internal.model.option.Input;
import org.openhab.binding.prodisplay.internal.model.value.Codes;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Coding;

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
        if (names.length != 2) {
            return null;
        }
        return primaries.parse(names[0], Coding.BYTE).flatMap(primary -> inputs.parse(names[1], Coding.BYTE)
                .map(secondary -> Bytes.of(primaries.codeOf(primary), inputs.codeOf(secondary)))).orElse(null);
    }

    @Override
    public @Nullable String decode(Bytes bytes) {
        return primaries.valueOf(bytes.at(0)) + "," + inputs.valueOf(bytes.at(1));
    }
}
