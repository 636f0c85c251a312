package org.openhab.binding.prodisplay.internal.backup;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.display.Display;
import org.openhab.binding.prodisplay.internal.display.Member;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.option.PowerPhase;
import org.openhab.binding.prodisplay.internal.model.value.OnOff;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;

/**
 * The power, input, volume and mute of one display. A scene from standby has the other three as well, so that what
 * happens between saving and recalling is undone before the display is switched off again.
 *
 * @param settings those that are known, in the order of writing
 */
@NonNullByDefault
public record KeptScene(boolean on, Map<Channel, String> settings) {
    private static final String HEADER = "# prodisplay scene, format ";
    private static final String FORMAT = "1";
    private static final List<Channel> SETTINGS = List.of(Channels.INPUT, Channels.VOLUME, Channels.MUTE);

    /** Asks the display, and keeps the last known value of what it does not give. */
    public static CompletableFuture<KeptScene> read(Display display) {
        return isOn(display).thenCompose(on -> {
            Map<Channel, String> settings = lastKnownSettings(display);
            boolean answers = on && display.state(Channels.POWER).filter(OnOff.ON::equals).isPresent();
            return fill(settings, answers ? controls(display) : List.of(), display::read)
                    .thenApply(filled -> new KeptScene(on, filled));
        });
    }

    /** Without asking. Empty if the power is not known. */
    public static Optional<KeptScene> lastKnown(Display display) {
        return display.state(Channels.POWER)
                .map(power -> new KeptScene(OnOff.ON.equals(power), lastKnownSettings(display)));
    }

    /** @throws InvalidValueException if the text is not a scene of this format */
    public static KeptScene parse(String text) {
        List<String> lines = text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
        if (lines.isEmpty() || !(HEADER + FORMAT).equals(lines.get(0))) {
            throw new InvalidValueException("The scene does not begin with \"%s\", the format that this version reads"
                    .formatted(HEADER + FORMAT));
        }
        Map<Channel, String> values = new TreeMap<>();
        for (BackupFile.Entry entry : BackupFile.parse(text).entries()) {
            values.put(Stream.concat(Stream.of(Channels.POWER), SETTINGS.stream())
                    .filter(channel -> channel.id().equalsIgnoreCase(entry.name())).findFirst()
                    .orElseThrow(() -> entry.refused("A scene holds power, input, volume and mute")), entry.value());
        }
        String power = values.remove(Channels.POWER);
        if (!OnOff.ON.equalsIgnoreCase(power) && !OnOff.OFF.equalsIgnoreCase(power)) {
            throw new InvalidValueException("The scene needs the line power ON or power OFF");
        }
        return new KeptScene(OnOff.ON.equalsIgnoreCase(power), values);
    }

    /** Such as {@code power ON}. */
    public List<String> lines() {
        return Stream.concat(Stream.of(Channels.POWER.id() + " " + (on ? OnOff.ON : OnOff.OFF)),
                settings.entrySet().stream().map(each -> each.getKey().id() + " " + each.getValue())).toList();
    }

    String text() {
        return HEADER + FORMAT + "\n" + String.join("\n", lines()) + "\n";
    }

    /** In standby, what has not been polled is read when the display is next given a command, and saved then. */
    public void save(Store store, Store.Key key, Member member) {
        Display display = member.running();
        store.save(member.id(), key, text());
        List<Control> unsure = controls(display).stream()
                .filter(control -> !settings.containsKey(control.channel()) || !display.isLinked(control.channel()))
                .toList();
        if (!on && !unsure.isEmpty()) {
            fill(settings, unsure, display::readBeforeNextCommand)
                    .thenCompose(filled -> store.amend(member.id(), key, text(), new KeptScene(on, filled).text()));
        }
    }

    /** An older scene would otherwise be recalled in place of the one that could not be saved. */
    public static void forget(Store store, Store.Key key, Member member) {
        store.delete(member.id(), key);
    }

    /**
     * Fails with a {@link DisplayException} that names what the display did not take. A display that is to be off and
     * is off is not woken.
     *
     * @param inTurn the outcome of power ON, if a group has given that already
     */
    public CompletableFuture<?> recall(Display display, @Nullable CompletableFuture<?> inTurn) {
        if (on) {
            CompletableFuture<String> power = complaint(Channels.POWER,
                    inTurn == null ? display.command(Channels.POWER, OnOff.ON) : inTurn);
            return allOf(Stream.concat(Stream.of(power), write(display).stream()).toList());
        }
        return isOn(display).thenCompose(isOn -> {
            List<CompletableFuture<String>> written = isOn ? write(display) : List.of();
            // Given at once, OFF would end a warm-up for which the settings are still waiting.
            CompletableFuture<String> off = CompletableFuture.allOf(written.toArray(CompletableFuture<?>[]::new))
                    .thenCompose(done -> complaint(Channels.POWER, display.command(Channels.POWER, OnOff.OFF)));
            return allOf(Stream.concat(written.stream(), Stream.of(off)).toList());
        });
    }

    private List<CompletableFuture<String>> write(Display display) {
        return controls(display).stream().filter(control -> settings.containsKey(control.channel()))
                .map(control -> complaint(control.channel(),
                        display.command(control.channel(), Objects.requireNonNull(settings.get(control.channel())))))
                .toList();
    }

    private static CompletableFuture<String> complaint(Channel channel, CompletableFuture<?> command) {
        return command.handle(
                (value, failure) -> failure == null ? "" : channel.id() + ": " + DisplayException.reason(failure));
    }

    private static CompletableFuture<@Nullable Void> allOf(List<CompletableFuture<String>> complaints) {
        return CompletableFuture.allOf(complaints.toArray(CompletableFuture<?>[]::new)).thenRun(() -> complaints
                .stream().map(CompletableFuture::join).filter(each -> !each.isEmpty()).findFirst().ifPresent(first -> {
                    throw new DisplayException(first);
                }));
    }

    /** One that is warming up counts as on. */
    private static CompletableFuture<Boolean> isOn(Display display) {
        return display.readPhase().thenApply(phase -> phase == PowerPhase.ON || phase == PowerPhase.WARMING_UP);
    }

    /** Where mute is volume 0, the volume says it all. */
    private static List<Control> controls(Display display) {
        return Coverage.of(display.model()).stream().filter(control -> SETTINGS.contains(control.channel()))
                .sorted(Comparator.comparing(Control::channel)).toList();
    }

    private static Map<Channel, String> lastKnownSettings(Display display) {
        Map<Channel, String> settings = new TreeMap<>();
        controls(display)
                .forEach(control -> display.state(control.channel()).ifPresent(value -> put(settings, control, value)));
        return settings;
    }

    private static CompletableFuture<Map<Channel, String>> fill(Map<Channel, String> known, List<Control> controls,
            Function<Control, CompletableFuture<String>> read) {
        Map<Channel, String> settings = new ConcurrentSkipListMap<>(known);
        return CompletableFuture.allOf(
                controls.stream().map(control -> read.apply(control).thenAccept(value -> put(settings, control, value)))
                        .toArray(CompletableFuture<?>[]::new))
                .handle((all, notGiven) -> settings);
    }

    /** A display may report what cannot be written, such as an input that has no name. */
    private static void put(Map<Channel, String> settings, Control control, String value) {
        if (control.codec().parse(value) == null) {
            settings.remove(control.channel());
        } else {
            settings.put(control.channel(), value);
        }
    }
}
