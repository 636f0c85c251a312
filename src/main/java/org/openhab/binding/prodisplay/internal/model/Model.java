package org.openhab.binding.prodisplay.internal.model;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.option.PowerPhase;
import org.openhab.binding.prodisplay.internal.model.procedure.ControlPort;
import org.openhab.binding.prodisplay.internal.model.procedure.DisplayClock;
import org.openhab.binding.prodisplay.internal.model.procedure.NetworkSettings;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedules;
import org.openhab.binding.prodisplay.internal.model.procedure.Tiling;
import org.openhab.binding.prodisplay.internal.model.procedure.VolumeLimits;
import org.openhab.binding.prodisplay.internal.model.table.Row;
import org.openhab.binding.prodisplay.internal.model.value.Choice;
import org.openhab.binding.prodisplay.internal.model.value.Codes;
import org.openhab.binding.prodisplay.internal.model.value.Typed;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.problem.Printable;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Coding;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/**
 * Everything the binding knows of one Thing type: a table of rows, and no quirk or action until its class names one.
 * Each is one object, compared by identity.
 */
@NonNullByDefault
public abstract class Model {
    /** Its read stands for the power read, and is never sent. */
    private static final Setting POWER_STATE = new Setting(
            List.of(new Field(Channel.POWER_STATE, new Choice(Coding.BYTE, Codes.from(0, PowerPhase.values())), 0)),
            Request.get(0), OptionalInt.empty(), Setting.Payload.valueAndZeros(0), true);

    private final String id;
    private final String vendor;
    private final String label;
    private final String description;
    private final Protocol protocol;
    private final List<Property> properties;
    private final List<String> notes;
    private final Map<Channel, Control> controlsByChannel = new EnumMap<>(Channel.class);
    private final List<Control> controls;
    private final List<Control> channels;
    private final Map<Operation, Procedure<Outcome>> operations = new EnumMap<>(Operation.class);

    protected Model(String id, String vendor, String label, String description, Protocol protocol, List<Row> rows,
            List<Property> properties, List<String> notes) {
        this.id = id;
        this.vendor = vendor;
        this.label = label;
        this.description = description;
        this.protocol = protocol;
        this.properties = properties;
        this.notes = notes;
        for (Row row : rows) {
            Setting setting = row.build(protocol);
            for (Field field : setting.fields()) {
                if (controlsByChannel.put(field.channel(), new Control(setting, field)) != null) {
                    throw new IllegalArgumentException(id + " has two rows for " + field.channel().id());
                }
            }
        }
        controls = List.copyOf(controlsByChannel.values());
        channels = Stream.concat(controls.stream(), Stream.of(new Control(POWER_STATE, POWER_STATE.fields().get(0))))
                .sorted(Comparator.comparing(Control::channel)).toList();
    }

    protected final void offer(Operation operation, Request request, Procedure.Effect effect) {
        operations.put(operation, new Procedure<>(operation.id(), effect, requester -> requester.write(request)));
    }

    protected final void offerUnanswered(Operation operation, Request request, Procedure.Effect effect) {
        operations.put(operation,
                new Procedure<>(operation.id(), effect, requester -> requester.sendUnanswered(request)));
    }

    /** The Thing type. */
    public String id() {
        return id;
    }

    /** Empty if the manual names none. */
    public String vendor() {
        return vendor;
    }

    public String label() {
        return label;
    }

    public String description() {
        return description;
    }

    public Protocol protocol() {
        return protocol;
    }

    public List<Property> properties() {
        return properties;
    }

    /** What the table rests on, what its sources leave unclear, and which commands are not used and why. */
    public List<String> notes() {
        return notes;
    }

    /** The TCP port of the display's own LAN socket. */
    public int defaultPort() {
        return 5000;
    }

    /** @param linkName a serial port, or {@code host:port} */
    public boolean isDefaultPortIn(String linkName) {
        return linkName.endsWith(":" + defaultPort());
    }

    public int highestId() {
        return protocol.highestId();
    }

    public Timing timing() {
        return Timing.USUAL;
    }

    public Dialect newDialect() {
        return Dialect.NONE;
    }

    /** The reports of other settings that a power report holds, so that they need no poll of their own. */
    public Map<Setting, Bytes> alsoReported(Bytes powerReport) {
        return Map.of();
    }

    /** Gives the display its place in a video wall, from the values of the tiling channels. */
    public Procedure<?> tiling(Map<Channel, String> place) {
        return Tiling.of(this, place);
    }

    /** The probes that all fit this model, and never all fit another. They are tried in order. */
    public abstract List<Probe> signature();

    /** The controls, and the channel that the binding derives from them. */
    public List<Control> channels() {
        return channels;
    }

    /** Whether a Thing of this type keeps running on such a display, with the commands that mean the same on both. */
    public boolean runsOn(Model twin) {
        return false;
    }

    /** The channels of the table, the basic ones first. */
    public List<Control> controls() {
        return controls;
    }

    public Optional<Control> control(Channel channel) {
        return Optional.ofNullable(controlsByChannel.get(channel));
    }

    /**
     * The channel that a user named, in any letter case.
     *
     * @throws InvalidValueException if the model has no such channel
     */
    public Control control(String channelId) {
        String key = Typed.key(channelId);
        return channels().stream().filter(control -> Typed.key(control.id()).equals(key)).findFirst()
                .orElseThrow(() -> new InvalidValueException(
                        "%s has no channel \"%s\". It has: %s".formatted(id, Printable.excerpt(channelId),
                                channels().stream().map(Control::id).collect(Collectors.joining(", ")))));
    }

    /** The power channel. It reads every kind of standby as OFF, and writes OFF as standby. */
    public Control power() {
        return control(Channel.POWER).orElseThrow();
    }

    public Request powerRead() {
        return Objects.requireNonNull(power().setting().read());
    }

    /** ON or OFF, or null unless this is a report of either. */
    public @Nullable String powerIn(Outcome outcome) {
        return outcome.isReport() ? power().field().valueIn(outcome.data()) : null;
    }

    /** The reads of all properties and channels. */
    public Stream<Request> reads() {
        return Stream.concat(properties.stream().map(Property::read), controls.stream().filter(Control::isReadable)
                .map(control -> Objects.requireNonNull(control.setting().read()))).distinct();
    }

    /** A lighter power-off that keeps the LAN port alive, if the model has one. */
    public Optional<Request> screenOff() {
        return Optional.empty();
    }

    /** Whether this power report, which reads as OFF, is that lighter power-off. */
    public boolean reportsScreenOff(Bytes report) {
        return false;
    }

    public Optional<DisplayClock> clock() {
        return Optional.empty();
    }

    public Optional<Schedules> schedules() {
        return Optional.empty();
    }

    public Optional<VolumeLimits> volumeLimits() {
        return Optional.empty();
    }

    public Optional<NetworkSettings> network() {
        return Optional.empty();
    }

    public Optional<ControlPort> controlPort() {
        return Optional.empty();
    }

    /** The actions without input that the model has, in the order of their enum. */
    public Set<Operation> operations() {
        return Collections.unmodifiableSet(operations.keySet());
    }

    /** @throws InvalidValueException if it is not among {@link #operations} */
    public Procedure<Outcome> operation(Operation operation) {
        return Optional.ofNullable(operations.get(operation))
                .orElseThrow(() -> new InvalidValueException(id + " has no action " + operation.id()));
    }

    /** Sends once what {@link #parseRaw} makes of the text. Its result may be a refusal or silence. */
    public Procedure<Outcome> sendRaw(String kind, String opcode, String data) {
        Request request = parseRaw(Typed.tidy(kind), Typed.tidy(opcode), Typed.tidy(data));
        return new Procedure<>("sendRaw", request.isRead() ? Procedure.Effect.NONE : Procedure.Effect.EVERYTHING,
                requester -> requester.send(request));
    }

    protected Request parseRaw(String kind, String opcode, String data) {
        return protocol.parseRaw(kind, opcode, data, code -> reads().anyMatch(read -> read.opcode() == code));
    }

    /** Present if a refused read can look like a value. */
    public Optional<RefusalCheck> refusalCheck() {
        return Optional.empty();
    }

    /** Whether the manual documents the protocol's broadcast id. */
    public boolean hasBroadcast() {
        return false;
    }

    /** Whether its reads are other models' writes, so that it may only run once identified. */
    public boolean hasHazardousReads() {
        return false;
    }

    /** Whether its signature may go unanswered in standby, so that it has to be switched on to be identified. */
    public boolean hidesInStandby() {
        return false;
    }

    /** Whether {@code mute} overlays {@code volume}: ON writes 0, and OFF a quiet level unless one is known. */
    public boolean mutesByVolume() {
        return false;
    }

    @Override
    public String toString() {
        return id;
    }

    /** Tells a value from a refusal, for a model on which the two can be the same frame. */
    public interface RefusalCheck {
        /**
         * @param report a new one that resembles a refusal
         * @return the report if it is a value, else a refusal or a miss
         */
        CompletableFuture<Outcome> verify(Setting setting, Outcome report, Requester requester,
                Supplier<CompletableFuture<Outcome>> readPower);
    }
}
