package org.openhab.binding.prodisplay.internal.modelfile;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Codec;
import org.openhab.binding.prodisplay.internal.model.Option;
import org.openhab.binding.prodisplay.internal.model.option.Input;
import org.openhab.binding.prodisplay.internal.model.option.Quantity;
import org.openhab.binding.prodisplay.internal.model.value.Typed;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;

/** The codec of {@code input-id} for any codec of {@code input}. An input that a file made up has no number. */
@NonNullByDefault
final class InputNumbers implements Codec {
    private final Codec byName;
    private final Map<String, Option> numbers = new LinkedHashMap<>();
    private final Map<String, String> names = new HashMap<>();

    InputNumbers(Codec byName) {
        this.byName = byName;
        for (Option option : byName.options()) {
            if (option instanceof Input input) {
                numbers.put(input.value(), new Quantity(Integer.toString(input.id()), input.label()));
                names.put(Integer.toString(input.id()), input.value());
            }
        }
    }

    @Override
    public int width() {
        return byName.width();
    }

    @Override
    public @Nullable Bytes bytesIn(Bytes report, int offset) {
        return byName.bytesIn(report, offset);
    }

    @Override
    public @Nullable String parse(String text) {
        return Typed.option(text, numbers.values()).map(Option::value).orElse(null);
    }

    @Override
    public Bytes encode(String value) {
        return byName.encode(Objects.requireNonNull(names.get(value)));
    }

    @Override
    public @Nullable String decode(Bytes bytes) {
        Option number = numbers.get(Objects.requireNonNullElse(byName.decode(bytes), ""));
        return number == null ? null : number.value();
    }

    @Override
    public List<Option> options() {
        return List.copyOf(numbers.values());
    }

    @Override
    public String describe() {
        return numbers.values().stream().map(Option::value).collect(Collectors.joining(","));
    }
}
