package org.openhab.binding.prodisplay.tool.generator;

import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.action.DisplayActions;
import org.openhab.binding.prodisplay.internal.action.GroupActions;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Operation;
import org.openhab.binding.prodisplay.internal.model.procedure.ControlPort;
import org.openhab.binding.prodisplay.internal.model.procedure.DisplayClock;
import org.openhab.binding.prodisplay.internal.model.procedure.NetworkSettings;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedules;
import org.openhab.binding.prodisplay.internal.model.procedure.VolumeLimits;
import org.openhab.core.automation.annotation.ActionInput;
import org.openhab.core.automation.annotation.ActionOutput;
import org.openhab.core.automation.annotation.RuleAction;

/** What the annotations of the action classes say, for the translations and the model pages. */
@NonNullByDefault
final class Actions {
    private static final String TEXT = "@text/";

    private Actions() {
    }

    /** By name, since reflection keeps no order. */
    static List<Method> of(Class<?> actions) {
        return Stream.of(actions.getDeclaredMethods()).filter(method -> method.isAnnotationPresent(RuleAction.class))
                .sorted(Comparator.comparing(Method::getName)).toList();
    }

    /** The actions that do not fail on this model for want of a capability. */
    static List<Method> of(Model model) {
        return of(DisplayActions.class).stream().filter(action -> has(model, action.getName())).toList();
    }

    /** Such as {@code clearSchedule(slot)}. */
    static String call(Method action) {
        return action.getName() + inputs(action).map(ActionInput::name).collect(Collectors.joining(", ", "(", ")"));
    }

    static String description(Method action) {
        return text(Objects.requireNonNull(action.getAnnotation(RuleAction.class)).description()).english();
    }

    static Stream<Text> texts() {
        return Stream.of(DisplayActions.class, GroupActions.class).flatMap(actions -> of(actions).stream())
                .flatMap(Actions::references).map(Actions::text);
    }

    private static Stream<String> references(Method action) {
        RuleAction rule = Objects.requireNonNull(action.getAnnotation(RuleAction.class));
        return Stream.of(Stream.of(rule.label(), rule.description()),
                inputs(action).flatMap(input -> Stream.of(input.label(), input.description())),
                Stream.of(action.getAnnotationsByType(ActionOutput.class)).map(ActionOutput::label)
                        .filter(label -> !label.isEmpty()))
                .flatMap(references -> references);
    }

    private static Stream<ActionInput> inputs(Method action) {
        return Stream.of(action.getParameters())
                .map(input -> Objects.requireNonNull(input.getAnnotation(ActionInput.class)));
    }

    private static Text text(String reference) {
        return Text.of(reference.substring(TEXT.length()));
    }

    private static boolean has(Model model, String action) {
        return switch (action) {
            case "readSchedules", "readSchedule", "writeSchedule", "clearSchedule" ->
                model.capability(Schedules.class).isPresent();
            case "readClock", "setClock", "setClockTo" -> model.capability(DisplayClock.class).isPresent();
            case "setVolumeLimits" -> model.capability(VolumeLimits.class).isPresent();
            case "useDhcp", "useStaticAddress", "setNetworkName" -> model.capability(NetworkSettings.class).isPresent();
            case "setMacAddress" ->
                model.capability(NetworkSettings.class).filter(NetworkSettings::setsMacAddress).isPresent();
            case "readControlPort", "setControlPort" -> model.capability(ControlPort.class).isPresent();
            default -> Stream.of(Operation.values()).filter(operation -> operation.id().equals(action))
                    .allMatch(Operation.of(model)::contains);
        };
    }
}
