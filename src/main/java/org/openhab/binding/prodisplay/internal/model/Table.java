package org.openhab.binding.prodisplay.internal.model;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.option.PowerPhase;
import org.openhab.binding.prodisplay.internal.model.value.Choice;
import org.openhab.binding.prodisplay.internal.model.value.Codes;
import org.openhab.binding.prodisplay.internal.model.value.OnOff;
import org.openhab.binding.prodisplay.internal.protocol.Coding;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** The settings and properties of a model in one protocol. Compared by identity. */
@NonNullByDefault
public final class Table {
    /** The channels that the engine derives, on every model. Their read stands for the power read, and is not sent. */
    private static final Setting DERIVED = new Setting(
            setting -> List.of(
                    new Control(setting, Channels.POWER_STATE,
                            new Choice(Coding.BYTE, Codes.from(0, PowerPhase.values())), 0),
                    new Control(setting, Channels.REACHABLE, new OnOff(Coding.BYTE, 1, 0, new Bounds(0, 0)), 0),
                    new Control(setting, Channels.LAST_SEEN, new Timestamp(), 0)),
            Request.get(0), OptionalInt.empty(), Setting.Payload.valueAndZeros(0), true);

    private final Protocol protocol;
    private final List<Property> properties;
    private final Map<Channel, Control> byChannel = new HashMap<>();
    private final List<Control> controls;
    private final List<Control> channels;

    public Table(Protocol protocol, List<Setting> settings, List<Property> properties) {
        this.protocol = protocol;
        this.properties = List.copyOf(properties);
        controls = sorted(settings.stream());
        channels = sorted(Stream.concat(settings.stream(), Stream.of(DERIVED)));
        for (Control control : controls) {
            if (byChannel.put(control.channel(), control) != null) {
                throw new IllegalArgumentException("A table has two rows for " + control.id());
            }
        }
    }

    public Protocol protocol() {
        return protocol;
    }

    public List<Property> properties() {
        return properties;
    }

    /** In the order of their channels, the basic ones first. */
    public List<Control> controls() {
        return controls;
    }

    /** The controls, and those that the engine derives from them. */
    public List<Control> channels() {
        return channels;
    }

    /** Whether the engine derives the control's value from the power read. */
    public static boolean isDerived(Control control) {
        return DERIVED.equals(control.setting());
    }

    public Optional<Control> control(Channel channel) {
        return Optional.ofNullable(byChannel.get(channel));
    }

    /** It reads every kind of standby as OFF, and writes OFF as standby. */
    public Control power() {
        return control(Channels.POWER).orElseThrow();
    }

    public Request powerRead() {
        return Objects.requireNonNull(power().setting().read());
    }

    /** ON or OFF, or null unless this is a report of either. */
    public @Nullable String powerIn(Outcome outcome) {
        return outcome.isReport() ? power().valueIn(outcome.data()) : null;
    }

    /** The reads of all properties and channels. */
    public Stream<Request> reads() {
        return Stream.concat(properties.stream().map(Property::read), controls.stream().filter(Control::isReadable)
                .map(control -> Objects.requireNonNull(control.setting().read()))).distinct();
    }

    private static List<Control> sorted(Stream<Setting> settings) {
        return settings.flatMap(setting -> setting.controls().stream()).sorted(Comparator.comparing(Control::channel))
                .toList();
    }
}
