package org.openhab.binding.prodisplay.internal.action;

import static org.openhab.binding.prodisplay.internal.action.Inputs.*;

import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.display.Display;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Operation;
import org.openhab.binding.prodisplay.internal.model.Procedure;
import org.openhab.binding.prodisplay.internal.model.procedure.ControlPort;
import org.openhab.binding.prodisplay.internal.model.procedure.DisplayClock;
import org.openhab.binding.prodisplay.internal.model.procedure.NetworkSettings;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedules;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;

/** Every action of any display. A model's generated subclass makes public the ones that it has. */
@NonNullByDefault
public abstract class DisplayActions extends BaseActions {

    protected Map<String, Object> readSchedules() {
        return perform(model -> schedules(model).readAll(), Results::of);
    }

    protected Map<String, Object> readSchedule(@Nullable Number slot) {
        return perform(model -> schedules(model).read(whole("slot", slot)), Results::of);
    }

    protected Map<String, Object> writeSchedule(@Nullable Number slot, @Nullable Boolean enabled,
            @Nullable String onTime, @Nullable String offTime, @Nullable String days, @Nullable String input) {
        return perform(model -> schedules(model).write(whole("slot", slot), !Boolean.FALSE.equals(enabled),
                text(onTime), text(offTime), required("days", days), text(input)), Results::of);
    }

    protected Map<String, Object> clearSchedule(@Nullable Number slot) {
        return perform(model -> schedules(model).clear(whole("slot", slot)), cleared -> Results.done());
    }

    protected Map<String, Object> readClock() {
        return perform(model -> clock(model).read(), Results::of);
    }

    protected Map<String, Object> setClock() {
        return perform(model -> {
            DisplayClock clock = clock(model);
            Procedure<LocalDateTime> atOnce = clock.set(source().localTime());
            // The time is taken when the display's turn comes, which may be a warm-up later.
            return new Procedure<>(atOnce.name(), atOnce.effect(),
                    requester -> clock.set(source().localTime()).steps().apply(requester));
        }, (LocalDateTime time) -> Results.of(time));
    }

    protected Map<String, Object> setClockTo(@Nullable ZonedDateTime time) {
        return perform(
                model -> clock(model).set(required("time", time).withZoneSameInstant(source().localTime().getZone())),
                Results::of);
    }

    protected Map<String, Object> setVolumeLimits(@Nullable Number minimum, @Nullable Number maximum,
            @Nullable Number switchOn) {
        return send(model -> part(model, model.volumeLimits(), "volume limits").set(whole("minimum", minimum),
                whole("maximum", maximum), whole("switchOn", switchOn)));
    }

    protected Map<String, Object> useDhcp() {
        return send(model -> network(model).useDhcp());
    }

    protected Map<String, Object> useStaticAddress(@Nullable String address, @Nullable String netmask,
            @Nullable String gateway, @Nullable String primaryDns, @Nullable String secondaryDns) {
        return send(model -> network(model).useStatic(text(address), text(netmask), text(gateway), text(primaryDns),
                text(secondaryDns)));
    }

    protected Map<String, Object> setMacAddress(@Nullable String macAddress) {
        return send(model -> network(model).setMacAddress(required("macAddress", macAddress)));
    }

    protected Map<String, Object> setNetworkName(@Nullable String name) {
        return send(model -> network(model).setName(required("name", name)));
    }

    protected Map<String, Object> readControlPort() {
        return perform(model -> controlPort(model).read(), port -> Results.done("port", port));
    }

    protected Map<String, Object> setControlPort(@Nullable String port) {
        return send(model -> controlPort(model).set(required("port", port)));
    }

    protected Map<String, Object> autoAdjust() {
        return operate(Operation.AUTO_ADJUST);
    }

    protected Map<String, Object> resetPicture() {
        return operate(Operation.RESET_PICTURE);
    }

    protected Map<String, Object> resetSound() {
        return operate(Operation.RESET_SOUND);
    }

    protected Map<String, Object> resetScreen() {
        return operate(Operation.RESET_SCREEN);
    }

    protected Map<String, Object> factoryReset() {
        return operate(Operation.FACTORY_RESET);
    }

    protected Map<String, Object> reboot() {
        return operate(Operation.REBOOT);
    }

    protected Map<String, Object> deepPowerOff() {
        return operate(Operation.DEEP_POWER_OFF);
    }

    protected Map<String, Object> sendRaw(@Nullable String kind, @Nullable String opcode, @Nullable String data) {
        return perform(model -> model.sendRaw(text(kind), required("opcode", opcode), text(data)), Results::withReply);
    }

    private Map<String, Object> operate(Operation operation) {
        return send(model -> model.operation(operation));
    }

    private Map<String, Object> send(Function<Model, Procedure<Outcome>> procedure) {
        return perform(procedure, Results::of);
    }

    private <T> Map<String, Object> perform(Function<Model, Procedure<T>> procedure,
            Function<T, Map<String, Object>> result) {
        return attempt(() -> {
            Display display = source().display().orElseThrow(BaseActions::unusable);
            return result.apply(await(display.perform(procedure.apply(display.model())), limitFor(display)));
        });
    }

    private DisplaySource source() {
        if (getThingHandler() instanceof DisplaySource source) {
            return source;
        }
        throw unusable();
    }

    private static Schedules schedules(Model model) {
        return part(model, model.schedules(), "schedules");
    }

    private static DisplayClock clock(Model model) {
        return part(model, model.clock(), "clock");
    }

    private static NetworkSettings network(Model model) {
        return part(model, model.network(), "network settings");
    }

    private static ControlPort controlPort(Model model) {
        return part(model, model.controlPort(), "choice of control port");
    }

    /** A DSL rule can call any action on any display. */
    private static <T> T part(Model model, Optional<T> part, String name) {
        return part.orElseThrow(() -> new InvalidValueException(model.id() + " has no " + name));
    }
}
