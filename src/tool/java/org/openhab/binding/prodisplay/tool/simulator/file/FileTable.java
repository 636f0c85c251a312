package org.openhab.binding.prodisplay.tool.simulator.file;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Bounds;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Codec;
import org.openhab.binding.prodisplay.internal.model.CombinedStatus;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Option;
import org.openhab.binding.prodisplay.internal.model.Origin;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.model.Setting;
import org.openhab.binding.prodisplay.internal.model.value.OnOff;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.text.TextProtocol;
import org.openhab.binding.prodisplay.internal.protocol.text.Wildcard;
import org.openhab.binding.prodisplay.tool.simulator.Intent;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Firmware;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Hardware;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Operation;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Power;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Topic;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Reply;

/**
 * Makes a firmware answer what a model file has added or changed. It takes the file at its word, so it shows how the
 * file is read, and not whether a real display agrees.
 */
@NonNullByDefault
public final class FileTable implements Firmware.Patch {
    private static final int ID = 1;
    /** In percent, as on every simulated display. */
    private static final int USUAL_VOLUME = 30;
    private static final int LARGEST_RANGE = 0x1_0000;

    private final Model model;
    private final Firmware firmware;
    private final Power power;
    private final Map<Setting, Bytes> reports = new LinkedHashMap<>();
    /** By the frame that reads them. */
    private final Map<Bytes, Bytes> facts = new HashMap<>();

    private FileTable(Model model, Optional<Model> inJava, Firmware firmware, Hardware hardware) {
        this.model = model;
        this.firmware = firmware;
        power = hardware.power();
        for (Control control : model.controls()) {
            if (inJava.flatMap(base -> base.control(control.channel())).filter(control::equals).isEmpty()) {
                reports.putIfAbsent(control.setting(), firstReport(control.setting()));
            }
        }
        model.table().properties().stream()
                .filter(property -> inJava.filter(base -> base.table().properties().contains(property)).isEmpty())
                .forEach(property -> facts.put(frame(property.read()), Bytes.ascii(switch (property.name()) {
                    case Property.SERIAL_NUMBER -> hardware.serialNumber();
                    case Property.MAC_ADDRESS -> hardware.macAddress().toString();
                    default -> "simulated";
                })));
        model.capability(Origin.class).orElseThrow().identity().forEach((read, sample) -> {
            if (!sample.isEmpty() && inJava.filter(base -> readsName(base, read)).isPresent()) {
                // The firmware knows what surrounds the name in a report.
                firmware.rename(sample.text());
            } else if (!sample.isEmpty() || !firmware.perform(read).isReport()) {
                noteIdentity(read, sample.isEmpty() ? Bytes.ascii("simulated") : sample);
            }
        });
    }

    /** @param builtIn makes the firmware of a model that is written in Java */
    public static Firmware firmware(Model model, Hardware hardware, Function<Model, Firmware> builtIn) {
        Predicate<Model> isInJava = each -> each.capability(Origin.class).isEmpty();
        Optional<Model> inJava = Origin.lineage(model).stream().filter(isInJava).findFirst();
        Firmware firmware = inJava.map(builtIn)
                .orElseGet(() -> new Firmware(hardware,
                        model.protocol() instanceof TextProtocol text ? new TextFormat(text)
                                : builtIn.apply(Makers.catalogue().speaking(model.protocol()).stream().filter(isInJava)
                                        .findFirst().orElseThrow()).format()) {
                    @Override
                    public Request someRead(Random random) {
                        List<Request> reads = model.table().reads().toList();
                        return reads.get(random.nextInt(reads.size()));
                    }
                });
        firmware.patch(new FileTable(model, inJava, firmware, hardware));
        return firmware;
    }

    @Override
    public Operation operationFor(Request request, Operation usual) {
        Bytes frame = frame(request);
        Optional<Setting> read = readBy(frame);
        if (read.isPresent()) {
            return new Operation(Intent.READ, Topic.OTHER, data -> Reply.report(reportOf(read.get())));
        }
        Bytes fact = facts.get(frame);
        if (fact != null) {
            return new Operation(Intent.READ, Topic.OTHER, data -> Reply.report(fact));
        }
        if (frame.equals(frame(model.table().powerRead()))) {
            return new Operation(usual.intent(), usual.topic(), data -> withOwnValues(usual.action().apply(data)));
        }
        return writeIn(request).map(this::operationOf).orElseGet(() -> usual);
    }

    @Override
    public boolean worksInStandby(Request request) {
        return readBy(frame(request)).or(() -> writeIn(request).map(write -> write.control().setting()))
                .filter(Setting::worksInStandby).isPresent();
    }

    @Override
    public boolean overwrite(Request read, Bytes report) {
        return readBy(frame(read)).map(setting -> reports.put(setting, report)).isPresent();
    }

    private record Write(Control control, String value) {
    }

    private static boolean readsName(Model base, Request read) {
        return base.table().properties().stream()
                .anyMatch(property -> Property.MODEL.equals(property.name()) && property.read().equals(read));
    }

    /** In the text protocol a sample is a whole line, which a property with the same request has to be cut from. */
    private void noteIdentity(Request read, Bytes sample) {
        facts.put(frame(read), sample);
        if (model.protocol() instanceof TextProtocol text) {

            text.commands().stream()
                    .filter(command -> command.template().equals(text.commands().get(read.opcode()).template()))
                    .reduce((first, last) -> last).flatMap(command -> command.replies().stream().findFirst())
                    .map(pattern -> pattern.valueIn(sample.latin1()))
                    .ifPresent(value -> facts.put(frame(read), TextProtocol.bytes(value)));
        }
    }

    private Operation operationOf(Write write) {
        Control control = write.control();
        if (control.is(Channels.POWER)) {
            return OnOff.ON.equals(write.value())
                    ? new Operation(Intent.POWER_ON, Topic.OTHER, data -> power.switchOn())
                    : new Operation(Intent.POWER_OFF, Topic.OTHER, data -> power.standBy());
        }
        return new Operation(control.setting().isMomentary() ? Intent.KEY : Intent.WRITE,
                control.is(Channels.INPUT) ? Topic.INPUT : Topic.OTHER, data -> {
                    reports.put(control.setting(), with(reportOf(control.setting()), control, write.value()));
                    return Reply.DONE;
                });
    }

    private Optional<Setting> readBy(Bytes frame) {
        return reports.keySet().stream().filter(
                setting -> Optional.ofNullable(setting.read()).stream().map(this::frame).anyMatch(frame::equals))
                .findFirst();
    }

    /** Frames are compared, because the table and the wire may split one into opcode and data differently. */
    private Optional<Write> writeIn(Request request) {
        Bytes frame = frame(request);
        return reports.keySet().stream().filter(Setting::isWritable)
                .filter(setting -> beginsAlike(request, setting.writeOpcode().getAsInt()))
                .flatMap(setting -> setting.controls().stream())
                .flatMap(control -> valuesOf(control, request.data()).map(value -> new Write(control, value)))
                .filter(write -> makes(write, frame))
                // A frame of several values is also a write of each that it leaves unchanged.
                .min(Comparator
                        .comparing(write -> write.control().holds(reportOf(write.control().setting()), write.value())));
    }

    /** Spares trying every value of every setting. */
    private boolean beginsAlike(Request request, int writeOpcode) {
        if (model.protocol() instanceof TextProtocol text) {
            String template = text.commands().get(writeOpcode).template();
            return frame(request).latin1().startsWith(template.substring(0, template.indexOf(Wildcard.VALUE)));
        }
        return model.protocol().opcodeText(request.opcode()).startsWith(model.protocol().opcodeText(writeOpcode));
    }

    private boolean makes(Write write, Bytes frame) {
        try {
            return frame(write.control().write(write.value(), reportOf(write.control().setting()))).equals(frame);
        } catch (DisplayException | IllegalArgumentException e) {
            return false;
        }
    }

    /** The values that the data may hold, and the options. */
    private static Stream<String> valuesOf(Control control, Bytes data) {
        Codec codec = control.codec();
        Stream<String> found = IntStream.range(0, data.size()).boxed()
                .flatMap(offset -> Optional.ofNullable(codec.bytesIn(data, offset)).stream())
                .flatMap(bytes -> Optional.ofNullable(codec.decode(bytes)).stream());
        return Stream.concat(found, usualValues(codec))
                .flatMap(value -> Optional.ofNullable(codec.parse(value)).stream()).distinct();
    }

    private static Stream<String> usualValues(Codec codec) {
        if (!codec.options().isEmpty()) {
            return codec.options().stream().map(Option::value);
        }
        return codec.bounds().map(bounds -> IntStream.rangeClosed(bounds.min(), bounds.max()).limit(LARGEST_RANGE)
                .mapToObj(Integer::toString)).orElseGet(() -> Stream.of(OnOff.OFF, OnOff.ON));
    }

    private Bytes firstReport(Setting setting) {
        Request read = setting.read();
        Reply usual = read == null ? Reply.REFUSED : firmware.perform(read);
        // What comes before the first value is taken for the read's selector, repeated.
        Bytes selector = read == null ? Bytes.EMPTY : read.data();
        Bytes report = usual.isReport() ? usual.data()
                : selector.slice(0, Math.min(selector.size(), setting.controls().get(0).offset()));
        for (Control control : setting.controls()) {
            String held = control.valueIn(report);
            if (held == null || control.codec().parse(held) == null || report.isEmpty()) {
                Optional<Bounds> bounds = control.codec().bounds();
                String first = bounds
                        .map(each -> Integer
                                .toString(control.is(Channels.VOLUME) ? USUAL_VOLUME : (each.min() + each.max()) / 2))
                        .or(() -> usualValues(control.codec()).findFirst()).orElseThrow();
                report = control.codec().parse(first) == null ? report : with(report, control, first);
            }
        }
        return report;
    }

    private Bytes reportOf(Setting setting) {
        Bytes report = Objects.requireNonNull(reports.get(setting));
        Control state = model.table().power();
        return setting.equals(state.setting())
                ? withOwnValues(
                        Reply.report(with(powerReport(report), state, power.reportsOn() ? OnOff.ON : OnOff.OFF))).data()
                : report;
    }

    /** The rest of a combined status stays the firmware's. */
    private Bytes powerReport(Bytes otherwise) {
        Reply usual = firmware.unpatched(model.table().powerRead());
        return usual.isReport() ? usual.data() : otherwise;
    }

    /** Puts the values that are kept here into a power report that holds other settings too. */
    private Reply withOwnValues(Reply status) {
        List<Channel> channels = model.capability(CombinedStatus.class).map(CombinedStatus::channels)
                .orElseGet(List::of);
        Bytes data = status.data();
        for (int i = 0; i < channels.size() && i + 1 < data.size(); i++) {
            Bytes own = model.control(channels.get(i)).map(control -> reports.get(control.setting())).orElse(null);
            data = own == null ? data : data.with(i + 1, own.slice(0, 1));
        }
        return new Reply(status.kind(), data);
    }

    private Bytes with(Bytes report, Control control, String value) {
        Bytes code = control.codec().encode(value);
        return model.protocol() instanceof TextProtocol ? code : report.with(control.offset(), code);
    }

    /** Empty for a request from the wire that the binding could not have sent. */
    private Bytes frame(Request request) {
        try {
            return model.protocol().encode(ID, request);
        } catch (IllegalArgumentException e) {
            return Bytes.EMPTY;
        }
    }
}
