package org.openhab.binding.prodisplay.tool.generator;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Operation;
import org.openhab.binding.prodisplay.internal.model.procedure.ControlPort;
import org.openhab.binding.prodisplay.internal.model.procedure.DisplayClock;
import org.openhab.binding.prodisplay.internal.model.procedure.NetworkSettings;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedules;
import org.openhab.binding.prodisplay.internal.model.procedure.VolumeLimits;

/**
 * A rule action as users see it. Its namesake in {@code DisplayActions} or {@code GroupActions} does the work.
 *
 * @param offered whether a model has the action
 * @param outputs those besides {@code success} and {@code message}
 * @param expert whether it erases or can cut the connection, so that the UI keeps it out of the way
 */
@NonNullByDefault
record ActionSpec(String name, Text description, Predicate<Model> offered, List<Value> inputs, List<Value> outputs,
        boolean expert) {

    /** The type of a value for openHAB, and in a method. A whole number reaches a method as any kind of Number. */
    enum Kind {
        TEXT(String.class, String.class),
        FLAG(Boolean.class, Boolean.class),
        WHOLE_NUMBER(Integer.class, Number.class),
        TIME(ZonedDateTime.class, ZonedDateTime.class);

        final Class<?> declared;
        final Class<?> received;

        Kind(Class<?> declared, Class<?> received) {
            this.declared = declared;
            this.received = received;
        }
    }

    /** An input or an output. */
    record Value(String name, Kind kind, boolean required, String defaultValue) {
    }

    static final List<Value> COMMON_OUTPUTS = List.of(optional("success", Kind.FLAG), text("message"));

    static final ActionSpec VIDEO_WALL = of("layOutVideoWall", model -> model.control(Channels.TILING).isPresent())
            .taking(number("columns"), number("rows"), new Value("bezelHorizontal", Kind.WHOLE_NUMBER, false, "0"),
                    new Value("bezelVertical", Kind.WHOLE_NUMBER, false, "0"));

    static final ActionSpec LAST_FAILURE = of("lastFailure", model -> true).giving(text("channel"), text("reason"));

    private static final List<ActionSpec> OF_DISPLAYS = ofDisplays();

    static List<ActionSpec> of(Model model) {
        return OF_DISPLAYS.stream().filter(action -> action.offered.test(model)).toList();
    }

    /** Such as {@code clearSchedule(slot)}. */
    String call() {
        return name + inputs.stream().map(Value::name).collect(Collectors.joining(", ", "(", ")"));
    }

    private static List<ActionSpec> ofDisplays() {
        Predicate<Model> schedules = model -> model.capability(Schedules.class).isPresent();
        Predicate<Model> clock = model -> model.capability(DisplayClock.class).isPresent();
        Predicate<Model> network = model -> model.capability(NetworkSettings.class).isPresent();
        Predicate<Model> controlPort = model -> model.capability(ControlPort.class).isPresent();
        Value[] schedule = { number("slot"), new Value("enabled", Kind.FLAG, false, "true"), text("onTime"),
                text("offTime"), required("days", Kind.TEXT), text("input") };

        Value[] slots = Stream
                .concat(IntStream.rangeClosed(Schedules.SLOTS.min(), Schedules.SLOTS.max())
                        .mapToObj(slot -> text(Integer.toString(slot))), Stream.of(text("schedules")))
                .toArray(Value[]::new);
        Value backup = required("backup", Kind.TEXT);
        List<ActionSpec> all = new ArrayList<>(List.of( //
                of("backupSettings", model -> true).giving(backup),
                of("compareSettings", model -> true).taking(backup).giving(optional("same", Kind.FLAG),
                        text("differences"), text("skipped")),
                of("restoreSettings", model -> true).taking(backup).giving(text("changed"), text("failed"),
                        text("skipped")),
                LAST_FAILURE, //
                of("readSchedules", schedules).giving(slots),
                of("readSchedule", schedules).taking(number("slot")).giving(schedule),
                of("writeSchedule", schedules).taking(schedule).giving(schedule),
                of("clearSchedule", schedules).taking(number("slot")), //
                of("readClock", clock).giving(text("time")), //
                of("setClock", clock).giving(text("time")),
                of("setClockTo", clock).taking(required("time", Kind.TIME)).giving(text("time")),
                of("setVolumeLimits", model -> model.capability(VolumeLimits.class).isPresent())
                        .taking(number("minimum"), number("maximum"), number("switchOn")),
                expert("useDhcp", network),
                expert("useStaticAddress", network).taking(text("address"), text("netmask"), text("gateway"),
                        text("primaryDns"), text("secondaryDns")),
                expert("setMacAddress",
                        model -> model.capability(NetworkSettings.class).filter(NetworkSettings::setsMacAddress)
                                .isPresent())
                        .taking(required("macAddress", Kind.TEXT)),
                expert("setNetworkName", network).taking(required("name", Kind.TEXT)),
                of("readControlPort", controlPort).giving(text("port")),
                expert("setControlPort", controlPort).taking(required("port", Kind.TEXT))));
        for (Operation operation : Operation.values()) {
            all.add(new ActionSpec(operation.id(),
                    new Text("action." + operation.id() + ".description", operation.description()),
                    model -> Operation.of(model).contains(operation), List.of(),
                    operation == Operation.FACTORY_RESET ? List.of(backup) : List.of(),
                    operation != Operation.AUTO_ADJUST));
        }
        all.add(expert("sendRaw", model -> true).taking(text("kind"), required("opcode", Kind.TEXT), text("data"))
                .giving(text("reply")));
        return all;
    }

    private static ActionSpec of(String name, Predicate<Model> offered) {
        return new ActionSpec(name, Text.of("action." + name + ".description"), offered, List.of(), List.of(), false);
    }

    private static ActionSpec expert(String name, Predicate<Model> offered) {
        return new ActionSpec(name, of(name, offered).description, offered, List.of(), List.of(), true);
    }

    private ActionSpec taking(Value... values) {
        return new ActionSpec(name, description, offered, List.of(values), outputs, expert);
    }

    private ActionSpec giving(Value... values) {
        return new ActionSpec(name, description, offered, inputs, List.of(values), expert);
    }

    private static Value text(String name) {
        return optional(name, Kind.TEXT);
    }

    private static Value number(String name) {
        return required(name, Kind.WHOLE_NUMBER);
    }

    private static Value required(String name, Kind kind) {
        return new Value(name, kind, true, "");
    }

    private static Value optional(String name, Kind kind) {
        return new Value(name, kind, false, "");
    }
}
