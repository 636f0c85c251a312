package org.openhab.binding.prodisplay.internal.maker;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.openhab.binding.prodisplay.internal.LongRuns;
import org.openhab.binding.prodisplay.internal.model.Codec;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.model.Setting;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** What the tests of the tables share: the resource files, and all that a model's channels can send. */
final class Tables {
    /** Long enough for every frame, and in the first group of VGA resolutions. */
    private static final Bytes ANY_REPORT = Bytes.fromHex("01".repeat(17));

    private Tables() {
    }

    /** The lines of a model's resource file, without comments. */
    static List<String> lines(Model model, String extension) {
        boolean isFirst = Makers.catalogue().byId(model.id()).protocol().equals(model.protocol());
        String variant = isFirst ? "" : "." + model.protocol().variantName().toLowerCase(Locale.ROOT);
        try (InputStream in = Tables.class.getResourceAsStream(model.id() + variant + "." + extension)) {
            return new String(Objects.requireNonNull(in, model + " needs a ." + extension + " file").readAllBytes(),
                    StandardCharsets.UTF_8).lines().filter(line -> !line.isBlank() && !line.startsWith("#")).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<Setting> settings(Model model) {
        return model.controls().stream().map(Control::setting).distinct().toList();
    }

    /** Every value of a channel, or none for free text. Of a counter's, only a sample without {@code -Dlong}. */
    static List<String> values(Control control) {
        Codec codec = control.codec();
        return codec.bounds()
                .map(bounds -> IntStream.rangeClosed(bounds.min(), bounds.max())
                        .filter(value -> LongRuns.ON || value < 1100 || value % 97 == 0 || value == bounds.max())
                        .mapToObj(Integer::toString).map(codec::parse).map(Objects::requireNonNull).distinct())
                .orElseGet(() -> Stream.of(codec.describe().split(","))).filter(value -> !value.isEmpty()).toList();
    }

    /** The reads of all channels and properties. */
    static List<Request> reads(Model model) {
        return Stream.concat(settings(model).stream().map(Setting::read).filter(Objects::nonNull),
                model.table().properties().stream().map(Property::read)).toList();
    }

    /** The writes of every value of every channel. */
    static List<Request> writes(Model model) {
        return model.controls().stream().filter(Control::isWritable)
                .flatMap(control -> values(control).stream().map(value -> write(control, value))).toList();
    }

    private static Request write(Control control, String value) {
        return control.write(value, ANY_REPORT.with(control.offset(), control.codec().encode(value)));
    }

    static Property property(Model model, String name) {
        return model.table().properties().stream().filter(property -> property.name().equals(name)).findFirst()
                .orElseThrow();
    }
}
