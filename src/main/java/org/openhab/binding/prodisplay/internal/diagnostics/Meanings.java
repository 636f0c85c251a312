package org.openhab.binding.prodisplay.internal.diagnostics;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Catalogue;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.model.RefusalCheck;
import org.openhab.binding.prodisplay.internal.model.ScreenOff;
import org.openhab.binding.prodisplay.internal.model.Setting;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** Puts requests and answers into words, from the tables of the models that a display may be. */
@NonNullByDefault
final class Meanings {
    private final Protocol protocol;
    private final @Nullable Model own;
    private final List<Model> models;

    /** @param model null if it is not known */
    Meanings(Catalogue catalogue, Protocol protocol, @Nullable Model model) {
        this.protocol = protocol;
        own = model;
        // Another model's words fit the reads that tell the models apart.
        models = Stream
                .concat(model == null ? Stream.<Model> empty() : Stream.of(model),
                        catalogue.speaking(protocol).stream())
                .filter(each -> each.protocol().equals(protocol)).distinct().toList();
    }

    /** Such as {@code read volume} or {@code set volume 20}. */
    String of(Request request) {
        if (request.isRead()) {
            return "read " + subject(request);
        }
        return first(model -> write(model, request)).orElseGet(() -> "write " + protocol.opcodeText(request.opcode()));
    }

    /** Such as {@code volume 20} or {@code refused by the display}. */
    String of(Request request, Outcome outcome) {
        if (!outcome.isReport()) {
            return outcome.kind().words();
        }
        Optional<String> values = first(each -> {
            Optional<Stream<String>> fields = setting(each, request).map(setting -> values(setting, outcome.data()));
            return joined(fields.orElseGet(() -> properties(each, request).flatMap(property -> {
                String value = property.valueIn(outcome);
                return value == null ? Stream.<String> empty() : Stream.of(property.name() + " " + value);
            })));
        });
        Model model = own;
        boolean doubtful = protocol.resemblesRefusal(outcome)
                && (model == null || model.capability(RefusalCheck.class).isPresent());
        return values.map(text -> doubtful ? text + ", or a refusal" : text)
                .orElseGet(() -> protocol.resemblesRefusal(outcome) ? Outcome.Kind.REFUSED.words() : "not understood");
    }

    /** The channels or properties that a read is for. */
    String subject(Request read) {
        return first(model -> setting(model, read).map(Meanings::names)
                .or(() -> joined(properties(model, read).map(Property::name))))
                .orElseGet(() -> protocol.opcodeText(read.opcode()));
    }

    private Optional<String> first(Function<Model, Optional<String>> words) {
        return models.stream().map(words).flatMap(Optional::stream).findFirst();
    }

    private Optional<String> write(Model model, Request request) {
        // One model's write is another's reset, so only its own table can name one.
        if (!model.equals(own)) {
            return Optional.empty();
        }
        if (ScreenOff.requestOf(model).filter(request::equals).isPresent()) {
            return Optional.of("set power OFF (screen only)");
        }
        List<Setting> candidates = settings(model)
                .filter(setting -> setting.writeOpcode().orElse(-1) == request.opcode()).toList();
        return candidates.stream()
                .map(setting -> joined(
                        setting.controls().stream().flatMap(control -> written(setting, control, request).stream())))
                .flatMap(Optional::stream).findFirst()
                .or(() -> candidates.stream().filter(Setting::needsFreshRead).map(Meanings::names).findFirst())
                .map(words -> "set " + words);
    }

    /** Finds the value in the data from which the table would make this very request. */
    private static Optional<String> written(Setting setting, Control control, Request request) {
        Bytes data = request.data();
        IntStream offsets = setting.needsFreshRead() ? IntStream.of(control.offset()) : IntStream.range(0, data.size());
        for (int offset : offsets.toArray()) {
            String value = new Control(setting, control.channel(), control.codec(), offset).valueIn(data);
            if (value != null && control.codec().parse(value) != null && makes(setting, control, value, request)) {
                return Optional.of(Lines.value(control.channel(), value));
            }
        }
        return Optional.empty();
    }

    private static boolean makes(Setting setting, Control control, String value, Request request) {
        try {
            return request.equals(control.write(value, setting.needsFreshRead() ? request.data() : Bytes.EMPTY));
        } catch (DisplayException | IndexOutOfBoundsException e) {
            // The request is not laid out like the report.
            return false;
        }
    }

    private static Stream<String> values(Setting setting, Bytes report) {
        return setting.controls().stream().flatMap(control -> {
            String value = control.valueIn(report);
            return value == null ? Stream.<String> empty() : Stream.of(Lines.value(control.channel(), value));
        });
    }

    private static Stream<Setting> settings(Model model) {
        return model.controls().stream().map(Control::setting).distinct();
    }

    private static Optional<Setting> setting(Model model, Request read) {
        return settings(model).filter(setting -> read.equals(setting.read())).findFirst();
    }

    private static Stream<Property> properties(Model model, Request read) {
        return model.table().properties().stream().filter(property -> property.read().equals(read));
    }

    private static String names(Setting setting) {
        return setting.controls().stream().map(control -> control.channel().id()).collect(Collectors.joining(", "));
    }

    private static Optional<String> joined(Stream<String> parts) {
        return Optional.of(parts.collect(Collectors.joining(", "))).filter(text -> !text.isEmpty());
    }
}
