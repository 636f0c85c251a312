package org.openhab.binding.prodisplay.tool.generator;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Feature;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Operation;
import org.openhab.binding.prodisplay.internal.model.procedure.NetworkSettings;

/**
 * A rule action as users see it. Its namesake in {@code DisplayActions} or {@code GroupActions} does the work.
 *
 * @param offered whether a model has the action
 * @param outputs those besides {@code success} and {@code message}
 */
@NonNullByDefault
record ActionSpec(String name, Text description, Predicate<Model> offered, List<Value> inputs, List<Value> outputs) {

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

    static final ActionSpec VIDEO_WALL = of("layOutVideoWall", model -> model.control(Feature.TILING).isPresent())
            .taking(number("columns"), number("rows"), new Value("bezelHorizontal", Kind.WHOLE_NUMBER, false, "0"),
                    new Value("bezelVertical", Kind.WHOLE_NUMBER, false, "0"));

    private static final List<ActionSpec> OF_DISPLAYS = ofDisplays();

    static List<ActionSpec> of(Model model) {
        return OF_DISPLAYS.stream().filter(action -> action.offered.test(model)).toList();
    }

    /** Such as {@code clearSchedule(slot)}. */
    String call() {
        return name + inputs.stream().map(Value::name).collect(Collectors.joining(", ", "(", ")"));
    }

    private static List<ActionSpec> ofDisplays() {
        Predicate<Model> schedules = model -> model.schedules().isPresent();
        Predicate<Model> clock = model -> model.clock().isPresent();
        Predicate<Model> network = model -> model.network().isPresent();
        Predicate<Model> controlPort = model -> model.controlPort().isPresent();
        Value[] schedule = { number("slot"), new Value("enabled", Kind.FLAG, false, "true"), text("onTime"),
                text("offTime"), required("days", Kind.TEXT), text("input") };

        List<ActionSpec> all = new ArrayList<>(List.of( //
                of("readSchedules", schedules).giving(text("schedules")),
                of("readSchedule", schedules).taking(number("slot")).giving(schedule),
                of("writeSchedule", schedules).taking(schedule).giving(schedule),
                of("clearSchedule", schedules).taking(number("slot")), //
                of("readClock", clock).giving(text("time")), //
                of("setClock", clock).giving(text("time")),
                of("setClockTo", clock).taking(required("time", Kind.TIME)).giving(text("time")),
                of("setVolumeLimits", model -> model.volumeLimits().isPresent()).taking(number("minimum"),
                        number("maximum"), number("switchOn")),
                of("useDhcp", network),
                of("useStaticAddress", network).taking(text("address"), text("netmask"), text("gateway"),
                        text("primaryDns"), text("secondaryDns")),
                of("setMacAddress", model -> model.network().filter(NetworkSettings::setsMacAddress).isPresent())
                        .taking(required("macAddress", Kind.TEXT)),
                of("setNetworkName", network).taking(required("name", Kind.TEXT)),
                of("readControlPort", controlPort).giving(text("port")),
                of("setControlPort", controlPort).taking(required("port", Kind.TEXT))));
        for (Operation operation : Operation.values()) {
            all.add(new ActionSpec(operation.id(),
                    new Text("action." + operation.id() + ".description", operation.description()),
                    model -> model.operations().contains(operation), List.of(), List.of()));
        }
        all.add(of("sendRaw", model -> true).taking(text("kind"), required("opcode", Kind.TEXT), text("data"))
                .giving(text("reply")));
        return all;
    }

    private static ActionSpec of(String name, Predicate<Model> offered) {
        return new ActionSpec(name, Text.of("action." + name + ".description"), offered, List.of(), List.of());
    }

    private ActionSpec taking(Value... values) {
        return new ActionSpec(name, description, offered, List.of(values), outputs);
    }

    private ActionSpec giving(Value... values) {
        return new ActionSpec(name, description, offered, inputs, List.of(values));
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
