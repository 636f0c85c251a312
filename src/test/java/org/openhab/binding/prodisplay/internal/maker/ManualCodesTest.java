package org.openhab.binding.prodisplay.internal.maker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.prodisplay.internal.ForEachVariant;
import org.openhab.binding.prodisplay.internal.ModelsUnderTest;
import org.openhab.binding.prodisplay.internal.model.Codec;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Setting;
import org.openhab.binding.prodisplay.internal.model.value.FaultList;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;

/**
 * Holds the tables to the manuals' lists of values, most of which have no example frame. A line of a {@code .codes}
 * file gives a channel, its set and get opcode, its offset in the data, and all options or both ends of its range.
 */
class ManualCodesTest {

    static Stream<Arguments> channels() {
        return ModelsUnderTest.variantsInJava().stream()
                .flatMap(model -> Tables.lines(model, "codes").stream().map(line -> Arguments.of(model, line)));
    }

    @ForEachVariant
    void aModelHasExactlyTheChannelsOfItsManual(Model model) {
        assumeFalse(ModelsUnderTest.isFromFile(model));
        assertThat(model.controls()).extracting(Control::id).containsExactlyInAnyOrderElementsOf(
                Tables.lines(model, "codes").stream().map(line -> line.split(" ")[0]).toList());
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("channels")
    void aChannelHasTheCodesOfItsManual(Model model, String line) {
        String[] columns = line.split(" +");
        Control control = model.control(columns[0]);
        Setting setting = control.setting();
        Codec codec = control.codec();
        Map<String, Bytes> codes = new LinkedHashMap<>();
        Stream.of(columns).skip(4).map(pair -> pair.split("="))
                .forEach(pair -> codes.put(pair[0],
                        model.protocol().coding().write(0).text().startsWith("00") ? Bytes.ascii(pair[1])
                                : Bytes.fromHex(pair[1])));

        assertThat(control.isWritable() ? model.protocol().opcodeText(setting.writeOpcode().getAsInt()) : "--")
                .isEqualTo(columns[1]);
        assertThat(control.isReadable() ? model.protocol().opcodeText(setting.read().opcode()) : "--")
                .isEqualTo(columns[2]);
        codes.forEach((value, code) -> {
            if (!(codec instanceof FaultList)) {
                assertThat(codec.encode(value)).as(value).isEqualTo(code);
            }
            assertThat(control.valueIn(Bytes.zeros(Integer.parseInt(columns[3])).plus(code))).isEqualTo(value);
        });
        if (codec.bounds().isPresent()) {
            assertThat(codec.describe()).isEqualTo(String.join("..", codes.keySet()));
        } else if (!codec.describe().isEmpty() && !(codec instanceof FaultList)) {
            assertThat(codec.describe().split(",")).containsExactlyInAnyOrderElementsOf(codes.keySet());
        }
    }
}
