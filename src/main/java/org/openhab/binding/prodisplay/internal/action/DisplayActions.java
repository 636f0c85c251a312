package org.openhab.binding.prodisplay.internal.action;

import static org.openhab.binding.prodisplay.internal.action.Inputs.*;

import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.backup.Backup;
import org.openhab.binding.prodisplay.internal.backup.BackupFile;
import org.openhab.binding.prodisplay.internal.backup.Comparison;
import org.openhab.binding.prodisplay.internal.backup.Plan;
import org.openhab.binding.prodisplay.internal.backup.Restoration;
import org.openhab.binding.prodisplay.internal.display.Display;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Operation;
import org.openhab.binding.prodisplay.internal.model.Procedure;
import org.openhab.binding.prodisplay.internal.model.procedure.ControlPort;
import org.openhab.binding.prodisplay.internal.model.procedure.DisplayClock;
import org.openhab.binding.prodisplay.internal.model.procedure.NetworkSettings;
import org.openhab.binding.prodisplay.internal.model.procedure.RawSyntax;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedules;
import org.openhab.binding.prodisplay.internal.model.procedure.VolumeLimits;
import org.openhab.binding.prodisplay.internal.model.value.Typed;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.problem.Printable;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;

/** Every action of any display. A model's generated subclass makes public the ones that it has. */
@NonNullByDefault
public abstract class DisplayActions extends BaseActions {
    protected Map<String, Object> backupSettings() {
        return attempt(() -> Results.of(backUp(display())));
    }

    protected Map<String, Object> compareSettings(@Nullable String backup) {
        return attempt(() -> {
            Display display = display();
            return Results.of(await(Comparison.of(display, plan(backup, display)), longLimitFor(display)));
        });
    }

    protected Map<String, Object> restoreSettings(@Nullable String backup) {
        return attempt(() -> {
            Display display = display();
            return Results.of(await(Restoration.run(display, plan(backup, display)), longLimitFor(display)));
        });
    }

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
        return send(model -> part(model, model.capability(VolumeLimits.class), "volume limits").set(model,
                whole("minimum", minimum), whole("maximum", maximum), whole("switchOn", switchOn)));
    }

    protected Map<String, Object> useDhcp() {
        return sendLogged("useDhcp", model -> network(model).useDhcp());
    }

    protected Map<String, Object> useStaticAddress(@Nullable String address, @Nullable String netmask,
            @Nullable String gateway, @Nullable String primaryDns, @Nullable String secondaryDns) {
        return sendLogged("useStaticAddress", model -> network(model).useStatic(text(address), text(netmask),
                text(gateway), text(primaryDns), text(secondaryDns)));
    }

    protected Map<String, Object> setMacAddress(@Nullable String macAddress) {
        return sendLogged("setMacAddress", model -> network(model).setMacAddress(required("macAddress", macAddress)));
    }

    protected Map<String, Object> setNetworkName(@Nullable String name) {
        return sendLogged("setNetworkName", model -> network(model).setName(required("name", name)));
    }

    protected Map<String, Object> readControlPort() {
        return perform(model -> controlPort(model).read(), port -> Results.done("port", port));
    }

    protected Map<String, Object> setControlPort(@Nullable String port) {
        return sendLogged("setControlPort", model -> controlPort(model).set(required("port", port)));
    }

    protected Map<String, Object> autoAdjust() {
        return send(model -> Operation.AUTO_ADJUST.on(model));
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

    /** The backup is also given if the reset fails, since it may be only the acknowledgement that was lost. */
    protected Map<String, Object> factoryReset() {
        return attempt(() -> {
            Display display = display();
            Procedure<Outcome> reset = Operation.FACTORY_RESET.on(display.model());
            String backup = "";
            String whyNone = "";
            try {
                backup = backUp(display).text();
            } catch (DisplayException e) {
                if (Thread.currentThread().isInterrupted()) {
                    throw e;
                }
                whyNone = DisplayException.reason(e);
            }
            announce(Operation.FACTORY_RESET.id());
            try {
                return Results.withBackup(Results.of(await(display.perform(reset), limitFor(display))), backup,
                        whyNone);
            } catch (DisplayException e) {
                return Results.withBackup(Results.failure(DisplayException.reason(e)), backup, "");
            }
        });
    }

    protected Map<String, Object> reboot() {
        return operate(Operation.REBOOT);
    }

    protected Map<String, Object> deepPowerOff() {
        return operate(Operation.DEEP_POWER_OFF);
    }

    protected Map<String, Object> sendRaw(@Nullable String kind, @Nullable String opcode, @Nullable String data) {
        String call = Printable.excerpt(Typed.tidy(String.join(" ", "sendRaw", text(kind), text(opcode), text(data))));
        return perform(
                logged(call, model -> RawSyntax.sendRaw(model, text(kind), required("opcode", opcode), text(data))),
                Results::withReply);
    }

    private Map<String, Object> operate(Operation operation) {
        return sendLogged(operation.id(), model -> operation.on(model));
    }

    private Map<String, Object> sendLogged(String action, Function<Model, Procedure<Outcome>> procedure) {
        return send(logged(action, procedure));
    }

    /** Logs the action once its input has passed the checks. */
    private Function<Model, Procedure<Outcome>> logged(String action, Function<Model, Procedure<Outcome>> procedure) {
        return model -> {
            Procedure<Outcome> checked = procedure.apply(model);
            announce(action);
            return checked;
        };
    }

    private Map<String, Object> send(Function<Model, Procedure<Outcome>> procedure) {
        return perform(procedure, Results::of);
    }

    private <T> Map<String, Object> perform(Function<Model, Procedure<T>> procedure,
            Function<T, Map<String, Object>> result) {
        return attempt(() -> {
            Display display = display();
            return result.apply(await(display.perform(procedure.apply(display.model())), limitFor(display)));
        });
    }

    private Backup backUp(Display display) {
        return await(Backup.take(display), longLimitFor(display));
    }

    private static Plan plan(@Nullable String backup, Display display) {
        return new Plan(BackupFile.parse(required("backup", backup)), display.model(), display.catalogue());
    }

    private Display display() {
        return source().display().orElseThrow(BaseActions::unusable);
    }

    private DisplaySource source() {
        if (getThingHandler() instanceof DisplaySource source) {
            return source;
        }
        throw unusable();
    }

    private static Schedules schedules(Model model) {
        return part(model, model.capability(Schedules.class), "schedules");
    }

    private static DisplayClock clock(Model model) {
        return part(model, model.capability(DisplayClock.class), "clock");
    }

    private static NetworkSettings network(Model model) {
        return part(model, model.capability(NetworkSettings.class), "network settings");
    }

    private static ControlPort controlPort(Model model) {
        return part(model, model.capability(ControlPort.class), "choice of control port");
    }

    /** A DSL rule can call any action on any display. */
    private static <T> T part(Model model, Optional<T> part, String name) {
        return part.orElseThrow(() -> new InvalidValueException(model.id() + " has no " + name));
    }
}
