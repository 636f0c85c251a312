package org.openhab.binding.prodisplay.internal.maker.planar;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Codec;
import org.openhab.binding.prodisplay.internal.model.option.Input;
import org.openhab.binding.prodisplay.internal.model.value.Codes;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Coding;

/** Inputs separated by commas, sent as a fixed number of places whose unused ones are 0. */
@NonNullByDefault
final class InputOrder implements Codec {
    private static final int UNUSED = 0;

    private final int places;
    private final Codes<Input> inputs;

    InputOrder(int places, Codes<Input> inputs) {
        this.places = places;
        this.inputs = inputs;
    }

    @Override
    public int width() {
        return places;
    }

    @Override
    public @Nullable String parse(String text) {
        String[] names = text.split(",", places + 1);
        List<String> order = Stream.of(names).flatMap(name -> inputs.parse(name, Coding.BYTE).stream())
                .filter(input -> inputs.codeOf(input) != UNUSED).distinct().toList();
        return order.size() == names.length && order.size() <= places ? String.join(",", order) : null;
    }

    @Override
    public Bytes encode(String value) {
        return Bytes.zeros(places).with(0, Bytes.of(Stream.of(value.split(",")).mapToInt(inputs::codeOf).toArray()));
    }

    @Override
    public @Nullable String decode(Bytes bytes) {
        return IntStream.range(0, bytes.size()).map(bytes::at).filter(code -> code != UNUSED).mapToObj(inputs::valueOf)
                .collect(Collectors.joining(","));
    }

    @Override
    public String describe() {
        return "";
    }

    @Override
    public String allowed() {
        return "up to " + places + " different inputs, separated by commas, out of " + inputs;
    }
}
