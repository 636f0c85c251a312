package org.openhab.binding.prodisplay.internal.action;

import static org.openhab.binding.prodisplay.internal.ProDisplayBindingConstants.BINDING_ID;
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
import org.openhab.binding.prodisplay.internal.model.Capability;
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
import org.openhab.core.automation.Visibility;
import org.openhab.core.automation.annotation.ActionInput;
import org.openhab.core.automation.annotation.ActionOutput;
import org.openhab.core.automation.annotation.RuleAction;
import org.openhab.core.thing.binding.ThingActionsScope;

/**
 * The actions of a display of any model. One that its model lacks fails, with a message that says so. One that a group
 * has too declares the group's outputs, since openHAB keeps one action type for both.
 */
@NonNullByDefault
@ThingActionsScope(name = BINDING_ID)
public class DisplayActions extends BaseActions {
    @RuleAction(label = "@text/action.saveBackup.label", description = "@text/action.saveBackup.description")
    @ActionOutput(name = "success", type = FLAG, label = "@text/value.success.label")
    @ActionOutput(name = "message", type = TEXT, label = "@text/value.message.label")
    @ActionOutput(name = "failed", type = TEXT, label = "@text/value.failed.label")
    @ActionOutput(name = "1", type = TEXT)
    @ActionOutput(name = "2", type = TEXT)
    @ActionOutput(name = "3", type = TEXT)
    @ActionOutput(name = "4", type = TEXT)
    @ActionOutput(name = "5", type = TEXT)
    @ActionOutput(name = "6", type = TEXT)
    @ActionOutput(name = "7", type = TEXT)
    public Map<String, Object> saveBackup(
            @ActionInput(name = "name", type = TEXT, required = true, label = "@text/value.keptName.label", description = "@text/value.keptName.description") @Nullable String name) {
        return attempt(() -> storeActions().saveBackup(name));
    }

    @RuleAction(label = "@text/action.compareBackup.label", description = "@text/action.compareBackup.description")
    @ActionOutput(name = "success", type = FLAG, label = "@text/value.success.label")
    @ActionOutput(name = "message", type = TEXT, label = "@text/value.message.label")
    @ActionOutput(name = "same", type = FLAG, label = "@text/value.same.label")
    @ActionOutput(name = "differences", type = TEXT, label = "@text/value.differences.label")
    @ActionOutput(name = "skipped", type = TEXT, label = "@text/value.skipped.label")
    @ActionOutput(name = "failed", type = TEXT, label = "@text/value.failed.label")
    @ActionOutput(name = "1", type = TEXT)
    @ActionOutput(name = "2", type = TEXT)
    @ActionOutput(name = "3", type = TEXT)
    @ActionOutput(name = "4", type = TEXT)
    @ActionOutput(name = "5", type = TEXT)
    @ActionOutput(name = "6", type = TEXT)
    @ActionOutput(name = "7", type = TEXT)
    public Map<String, Object> compareBackup(
            @ActionInput(name = "name", type = TEXT, required = true, label = "@text/value.keptName.label", description = "@text/value.keptName.description") @Nullable String name) {
        return attempt(() -> storeActions().compareBackup(name));
    }

    @RuleAction(label = "@text/action.restoreBackup.label", description = "@text/action.restoreBackup.description")
    @ActionOutput(name = "success", type = FLAG, label = "@text/value.success.label")
    @ActionOutput(name = "message", type = TEXT, label = "@text/value.message.label")
    @ActionOutput(name = "changed", type = TEXT, label = "@text/value.changed.label")
    @ActionOutput(name = "failed", type = TEXT, label = "@text/value.failed.label")
    @ActionOutput(name = "skipped", type = TEXT, label = "@text/value.skipped.label")
    @ActionOutput(name = "1", type = TEXT)
    @ActionOutput(name = "2", type = TEXT)
    @ActionOutput(name = "3", type = TEXT)
    @ActionOutput(name = "4", type = TEXT)
    @ActionOutput(name = "5", type = TEXT)
    @ActionOutput(name = "6", type = TEXT)
    @ActionOutput(name = "7", type = TEXT)
    public Map<String, Object> restoreBackup(
            @ActionInput(name = "name", type = TEXT, required = true, label = "@text/value.keptName.label", description = "@text/value.keptName.description") @Nullable String name) {
        return attempt(() -> storeActions().restoreBackup(name));
    }

    @RuleAction(label = "@text/action.saveScene.label", description = "@text/action.saveScene.description")
    @ActionOutput(name = "success", type = FLAG, label = "@text/value.success.label")
    @ActionOutput(name = "message", type = TEXT, label = "@text/value.message.label")
    @ActionOutput(name = "failed", type = TEXT, label = "@text/value.failed.label")
    @ActionOutput(name = "1", type = TEXT)
    @ActionOutput(name = "2", type = TEXT)
    @ActionOutput(name = "3", type = TEXT)
    @ActionOutput(name = "4", type = TEXT)
    @ActionOutput(name = "5", type = TEXT)
    @ActionOutput(name = "6", type = TEXT)
    @ActionOutput(name = "7", type = TEXT)
    public Map<String, Object> saveScene(
            @ActionInput(name = "name", type = TEXT, required = true, label = "@text/value.keptName.label", description = "@text/value.keptName.description") @Nullable String name) {
        return attempt(() -> storeActions().saveScene(name));
    }

    @RuleAction(label = "@text/action.recallScene.label", description = "@text/action.recallScene.description")
    @ActionOutput(name = "success", type = FLAG, label = "@text/value.success.label")
    @ActionOutput(name = "message", type = TEXT, label = "@text/value.message.label")
    @ActionOutput(name = "failed", type = TEXT, label = "@text/value.failed.label")
    @ActionOutput(name = "1", type = TEXT)
    @ActionOutput(name = "2", type = TEXT)
    @ActionOutput(name = "3", type = TEXT)
    @ActionOutput(name = "4", type = TEXT)
    @ActionOutput(name = "5", type = TEXT)
    @ActionOutput(name = "6", type = TEXT)
    @ActionOutput(name = "7", type = TEXT)
    public Map<String, Object> recallScene(
            @ActionInput(name = "name", type = TEXT, required = true, label = "@text/value.keptName.label", description = "@text/value.keptName.description") @Nullable String name) {
        return attempt(() -> storeActions().recallScene(name));
    }

    @RuleAction(label = "@text/action.backupSettings.label", description = "@text/action.backupSettings.description")
    @ActionOutput(name = "success", type = FLAG, label = "@text/value.success.label")
    @ActionOutput(name = "message", type = TEXT, label = "@text/value.message.label")
    @ActionOutput(name = "backup", type = TEXT, label = "@text/value.backup.label")
    @ActionOutput(name = "1", type = TEXT)
    @ActionOutput(name = "2", type = TEXT)
    @ActionOutput(name = "3", type = TEXT)
    public Map<String, Object> backupSettings() {
        return attempt(() -> Results.of(backUp(display())));
    }

    @RuleAction(label = "@text/action.compareSettings.label", description = "@text/action.compareSettings.description")
    @ActionOutput(name = "success", type = FLAG, label = "@text/value.success.label")
    @ActionOutput(name = "message", type = TEXT, label = "@text/value.message.label")
    @ActionOutput(name = "same", type = FLAG, label = "@text/value.same.label")
    @ActionOutput(name = "differences", type = TEXT, label = "@text/value.differences.label")
    @ActionOutput(name = "skipped", type = TEXT, label = "@text/value.skipped.label")
    @ActionOutput(name = "1", type = TEXT)
    @ActionOutput(name = "2", type = TEXT)
    @ActionOutput(name = "3", type = TEXT)
    @ActionOutput(name = "4", type = TEXT)
    @ActionOutput(name = "5", type = TEXT)
    @ActionOutput(name = "6", type = TEXT)
    @ActionOutput(name = "7", type = TEXT)
    public Map<String, Object> compareSettings(
            @ActionInput(name = "backup", type = TEXT, required = true, label = "@text/value.backup.label", description = "@text/value.backup.description") @Nullable String backup) {
        return attempt(() -> {
            Display display = display();
            return Results.of(await(Comparison.of(display, plan(backup, display)), longLimitFor(display)));
        });
    }

    @RuleAction(label = "@text/action.restoreSettings.label", description = "@text/action.restoreSettings.description")
    @ActionOutput(name = "success", type = FLAG, label = "@text/value.success.label")
    @ActionOutput(name = "message", type = TEXT, label = "@text/value.message.label")
    @ActionOutput(name = "changed", type = TEXT, label = "@text/value.changed.label")
    @ActionOutput(name = "failed", type = TEXT, label = "@text/value.failed.label")
    @ActionOutput(name = "skipped", type = TEXT, label = "@text/value.skipped.label")
    @ActionOutput(name = "1", type = TEXT)
    @ActionOutput(name = "2", type = TEXT)
    @ActionOutput(name = "3", type = TEXT)
    @ActionOutput(name = "4", type = TEXT)
    @ActionOutput(name = "5", type = TEXT)
    @ActionOutput(name = "6", type = TEXT)
    @ActionOutput(name = "7", type = TEXT)
    public Map<String, Object> restoreSettings(
            @ActionInput(name = "backup", type = TEXT, required = true, label = "@text/value.backup.label", description = "@text/value.backup.description") @Nullable String backup) {
        return attempt(() -> {
            Display display = display();
            return Results.of(await(Restoration.run(display, plan(backup, display)), longLimitFor(display)));
        });
    }

    @RuleAction(label = "@text/action.lastFailure.label", description = "@text/action.lastFailure.description")
    @ActionOutput(name = "success", type = FLAG, label = "@text/value.success.label")
    @ActionOutput(name = "message", type = TEXT, label = "@text/value.message.label")
    @ActionOutput(name = "channel", type = TEXT, label = "@text/value.channel.label")
    @ActionOutput(name = "reason", type = TEXT, label = "@text/value.reason.label")
    @ActionOutput(name = "1", type = TEXT)
    @ActionOutput(name = "2", type = TEXT)
    @ActionOutput(name = "3", type = TEXT)
    public Map<String, Object> lastFailure() {
        return failure();
    }

    @RuleAction(label = "@text/action.readSchedules.label", description = "@text/action.readSchedules.description")
    @ActionOutput(name = "success", type = FLAG, label = "@text/value.success.label")
    @ActionOutput(name = "message", type = TEXT, label = "@text/value.message.label")
    @ActionOutput(name = "1", type = TEXT, label = "@text/value.1.label")
    @ActionOutput(name = "2", type = TEXT, label = "@text/value.2.label")
    @ActionOutput(name = "3", type = TEXT, label = "@text/value.3.label")
    @ActionOutput(name = "4", type = TEXT, label = "@text/value.4.label")
    @ActionOutput(name = "5", type = TEXT, label = "@text/value.5.label")
    @ActionOutput(name = "6", type = TEXT, label = "@text/value.6.label")
    @ActionOutput(name = "7", type = TEXT, label = "@text/value.7.label")
    @ActionOutput(name = "schedules", type = TEXT, label = "@text/value.schedules.label")
    public Map<String, Object> readSchedules() {
        return perform(model -> schedules(model).readAll(), Results::of);
    }

    @RuleAction(label = "@text/action.readSchedule.label", description = "@text/action.readSchedule.description")
    @ActionOutput(name = "success", type = FLAG, label = "@text/value.success.label")
    @ActionOutput(name = "message", type = TEXT, label = "@text/value.message.label")
    @ActionOutput(name = "slot", type = WHOLE_NUMBER, label = "@text/value.slot.label")
    @ActionOutput(name = "enabled", type = FLAG, label = "@text/value.enabled.label")
    @ActionOutput(name = "onTime", type = TEXT, label = "@text/value.onTime.label")
    @ActionOutput(name = "offTime", type = TEXT, label = "@text/value.offTime.label")
    @ActionOutput(name = "days", type = TEXT, label = "@text/value.days.label")
    @ActionOutput(name = "input", type = TEXT, label = "@text/value.input.label")
    @ActionOutput(name = "1", type = TEXT)
    @ActionOutput(name = "2", type = TEXT)
    @ActionOutput(name = "3", type = TEXT)
    public Map<String, Object> readSchedule(
            @ActionInput(name = "slot", type = WHOLE_NUMBER, required = true, label = "@text/value.slot.label", description = "@text/value.slot.description") @Nullable Number slot) {
        return perform(model -> schedules(model).read(whole("slot", slot)), Results::of);
    }

    @RuleAction(label = "@text/action.writeSchedule.label", description = "@text/action.writeSchedule.description")
    @ActionOutput(name = "success", type = FLAG, label = "@text/value.success.label")
    @ActionOutput(name = "message", type = TEXT, label = "@text/value.message.label")
    @ActionOutput(name = "slot", type = WHOLE_NUMBER, label = "@text/value.slot.label")
    @ActionOutput(name = "enabled", type = FLAG, label = "@text/value.enabled.label")
    @ActionOutput(name = "onTime", type = TEXT, label = "@text/value.onTime.label")
    @ActionOutput(name = "offTime", type = TEXT, label = "@text/value.offTime.label")
    @ActionOutput(name = "days", type = TEXT, label = "@text/value.days.label")
    @ActionOutput(name = "input", type = TEXT, label = "@text/value.input.label")
    @ActionOutput(name = "1", type = TEXT)
    @ActionOutput(name = "2", type = TEXT)
    @ActionOutput(name = "3", type = TEXT)
    public Map<String, Object> writeSchedule(
            @ActionInput(name = "slot", type = WHOLE_NUMBER, required = true, label = "@text/value.slot.label", description = "@text/value.slot.description") @Nullable Number slot,
            @ActionInput(name = "enabled", type = FLAG, defaultValue = "true", label = "@text/value.enabled.label", description = "@text/value.enabled.description") @Nullable Boolean enabled,
            @ActionInput(name = "onTime", type = TEXT, label = "@text/value.onTime.label", description = "@text/value.onTime.description") @Nullable String onTime,
            @ActionInput(name = "offTime", type = TEXT, label = "@text/value.offTime.label", description = "@text/value.offTime.description") @Nullable String offTime,
            @ActionInput(name = "days", type = TEXT, required = true, label = "@text/value.days.label", description = "@text/value.days.description") @Nullable String days,
            @ActionInput(name = "input", type = TEXT, label = "@text/value.input.label", description = "@text/value.input.description") @Nullable String input) {
        return perform(model -> schedules(model).write(whole("slot", slot), !Boolean.FALSE.equals(enabled),
                text(onTime), text(offTime), required("days", days), text(input)), Results::of);
    }

    @RuleAction(label = "@text/action.clearSchedule.label", description = "@text/action.clearSchedule.description")
    @ActionOutput(name = "success", type = FLAG, label = "@text/value.success.label")
    @ActionOutput(name = "message", type = TEXT, label = "@text/value.message.label")
    @ActionOutput(name = "1", type = TEXT)
    @ActionOutput(name = "2", type = TEXT)
    @ActionOutput(name = "3", type = TEXT)
    public Map<String, Object> clearSchedule(
            @ActionInput(name = "slot", type = WHOLE_NUMBER, required = true, label = "@text/value.slot.label", description = "@text/value.slot.description") @Nullable Number slot) {
        return perform(model -> schedules(model).clear(whole("slot", slot)), cleared -> Results.done());
    }

    @RuleAction(label = "@text/action.readClock.label", description = "@text/action.readClock.description")
    @ActionOutput(name = "success", type = FLAG, label = "@text/value.success.label")
    @ActionOutput(name = "message", type = TEXT, label = "@text/value.message.label")
    @ActionOutput(name = "time", type = TEXT, label = "@text/value.time.label")
    @ActionOutput(name = "1", type = TEXT)
    @ActionOutput(name = "2", type = TEXT)
    @ActionOutput(name = "3", type = TEXT)
    public Map<String, Object> readClock() {
        return perform(model -> clock(model).read(), Results::of);
    }

    @RuleAction(label = "@text/action.setClock.label", description = "@text/action.setClock.description")
    @ActionOutput(name = "success", type = FLAG, label = "@text/value.success.label")
    @ActionOutput(name = "message", type = TEXT, label = "@text/value.message.label")
    @ActionOutput(name = "time", type = TEXT, label = "@text/value.time.label")
    @ActionOutput(name = "1", type = TEXT)
    @ActionOutput(name = "2", type = TEXT)
    @ActionOutput(name = "3", type = TEXT)
    public Map<String, Object> setClock() {
        return perform(model -> {
            DisplayClock clock = clock(model);
            Procedure.Effect effect = clock.set(display().localTime()).effect();
            // The time is taken when the display's turn comes, which may be a warm-up later.
            return new Procedure<>(effect, requester -> clock.set(display().localTime()).steps().apply(requester));
        }, (LocalDateTime time) -> Results.of(time));
    }

    @RuleAction(label = "@text/action.setClockTo.label", description = "@text/action.setClockTo.description")
    @ActionOutput(name = "success", type = FLAG, label = "@text/value.success.label")
    @ActionOutput(name = "message", type = TEXT, label = "@text/value.message.label")
    @ActionOutput(name = "time", type = TEXT, label = "@text/value.time.label")
    @ActionOutput(name = "1", type = TEXT)
    @ActionOutput(name = "2", type = TEXT)
    @ActionOutput(name = "3", type = TEXT)
    public Map<String, Object> setClockTo(
            @ActionInput(name = "time", type = "java.time.ZonedDateTime", required = true, label = "@text/value.time.label", description = "@text/value.time.description") @Nullable ZonedDateTime time) {
        return perform(
                model -> clock(model).set(required("time", time).withZoneSameInstant(display().localTime().getZone())),
                Results::of);
    }

    @RuleAction(label = "@text/action.setVolumeLimits.label", description = "@text/action.setVolumeLimits.description")
    @ActionOutput(name = "success", type = FLAG, label = "@text/value.success.label")
    @ActionOutput(name = "message", type = TEXT, label = "@text/value.message.label")
    @ActionOutput(name = "1", type = TEXT)
    @ActionOutput(name = "2", type = TEXT)
    @ActionOutput(name = "3", type = TEXT)
    public Map<String, Object> setVolumeLimits(
            @ActionInput(name = "minimum", type = WHOLE_NUMBER, required = true, label = "@text/value.minimum.label", description = "@text/value.minimum.description") @Nullable Number minimum,
            @ActionInput(name = "maximum", type = WHOLE_NUMBER, required = true, label = "@text/value.maximum.label", description = "@text/value.maximum.description") @Nullable Number maximum,
            @ActionInput(name = "switchOn", type = WHOLE_NUMBER, required = true, label = "@text/value.switchOn.label", description = "@text/value.switchOn.description") @Nullable Number switchOn) {
        return send(model -> capability(model, VolumeLimits.class, "volume limits").set(model,
                whole("minimum", minimum), whole("maximum", maximum), whole("switchOn", switchOn)));
    }

    @RuleAction(label = "@text/action.useDhcp.label", description = "@text/action.useDhcp.description", visibility = Visibility.EXPERT)
    @ActionOutput(name = "success", type = FLAG, label = "@text/value.success.label")
    @ActionOutput(name = "message", type = TEXT, label = "@text/value.message.label")
    @ActionOutput(name = "1", type = TEXT)
    @ActionOutput(name = "2", type = TEXT)
    @ActionOutput(name = "3", type = TEXT)
    public Map<String, Object> useDhcp() {
        return sendLogged("useDhcp", model -> network(model).useDhcp());
    }

    @RuleAction(label = "@text/action.useStaticAddress.label", description = "@text/action.useStaticAddress.description", visibility = Visibility.EXPERT)
    @ActionOutput(name = "success", type = FLAG, label = "@text/value.success.label")
    @ActionOutput(name = "message", type = TEXT, label = "@text/value.message.label")
    @ActionOutput(name = "1", type = TEXT)
    @ActionOutput(name = "2", type = TEXT)
    @ActionOutput(name = "3", type = TEXT)
    public Map<String, Object> useStaticAddress(
            @ActionInput(name = "address", type = TEXT, label = "@text/value.address.label", description = "@text/value.address.description") @Nullable String address,
            @ActionInput(name = "netmask", type = TEXT, label = "@text/value.netmask.label", description = "@text/value.netmask.description") @Nullable String netmask,
            @ActionInput(name = "gateway", type = TEXT, label = "@text/value.gateway.label", description = "@text/value.gateway.description") @Nullable String gateway,
            @ActionInput(name = "primaryDns", type = TEXT, label = "@text/value.primaryDns.label", description = "@text/value.primaryDns.description") @Nullable String primaryDns,
            @ActionInput(name = "secondaryDns", type = TEXT, label = "@text/value.secondaryDns.label", description = "@text/value.secondaryDns.description") @Nullable String secondaryDns) {
        return sendLogged("useStaticAddress", model -> network(model).useStatic(text(address), text(netmask),
                text(gateway), text(primaryDns), text(secondaryDns)));
    }

    @RuleAction(label = "@text/action.setMacAddress.label", description = "@text/action.setMacAddress.description", visibility = Visibility.EXPERT)
    @ActionOutput(name = "success", type = FLAG, label = "@text/value.success.label")
    @ActionOutput(name = "message", type = TEXT, label = "@text/value.message.label")
    @ActionOutput(name = "1", type = TEXT)
    @ActionOutput(name = "2", type = TEXT)
    @ActionOutput(name = "3", type = TEXT)
    public Map<String, Object> setMacAddress(
            @ActionInput(name = "macAddress", type = TEXT, required = true, label = "@text/value.macAddress.label", description = "@text/value.macAddress.description") @Nullable String macAddress) {
        return sendLogged("setMacAddress", model -> network(model).setMacAddress(required("macAddress", macAddress)));
    }

    @RuleAction(label = "@text/action.setNetworkName.label", description = "@text/action.setNetworkName.description", visibility = Visibility.EXPERT)
    @ActionOutput(name = "success", type = FLAG, label = "@text/value.success.label")
    @ActionOutput(name = "message", type = TEXT, label = "@text/value.message.label")
    @ActionOutput(name = "1", type = TEXT)
    @ActionOutput(name = "2", type = TEXT)
    @ActionOutput(name = "3", type = TEXT)
    public Map<String, Object> setNetworkName(
            @ActionInput(name = "name", type = TEXT, required = true, label = "@text/value.name.label", description = "@text/value.name.description") @Nullable String name) {
        return sendLogged("setNetworkName", model -> network(model).setName(required("name", name)));
    }

    @RuleAction(label = "@text/action.readControlPort.label", description = "@text/action.readControlPort.description")
    @ActionOutput(name = "success", type = FLAG, label = "@text/value.success.label")
    @ActionOutput(name = "message", type = TEXT, label = "@text/value.message.label")
    @ActionOutput(name = "port", type = TEXT, label = "@text/value.port.label")
    @ActionOutput(name = "1", type = TEXT)
    @ActionOutput(name = "2", type = TEXT)
    @ActionOutput(name = "3", type = TEXT)
    public Map<String, Object> readControlPort() {
        return perform(model -> controlPort(model).read(), port -> Results.done("port", port));
    }

    @RuleAction(label = "@text/action.setControlPort.label", description = "@text/action.setControlPort.description", visibility = Visibility.EXPERT)
    @ActionOutput(name = "success", type = FLAG, label = "@text/value.success.label")
    @ActionOutput(name = "message", type = TEXT, label = "@text/value.message.label")
    @ActionOutput(name = "1", type = TEXT)
    @ActionOutput(name = "2", type = TEXT)
    @ActionOutput(name = "3", type = TEXT)
    public Map<String, Object> setControlPort(
            @ActionInput(name = "port", type = TEXT, required = true, label = "@text/value.port.label", description = "@text/value.port.description") @Nullable String port) {
        return sendLogged("setControlPort", model -> controlPort(model).set(required("port", port)));
    }

    @RuleAction(label = "@text/action.autoAdjust.label", description = "@text/action.autoAdjust.description")
    @ActionOutput(name = "success", type = FLAG, label = "@text/value.success.label")
    @ActionOutput(name = "message", type = TEXT, label = "@text/value.message.label")
    @ActionOutput(name = "1", type = TEXT)
    @ActionOutput(name = "2", type = TEXT)
    @ActionOutput(name = "3", type = TEXT)
    public Map<String, Object> autoAdjust() {
        return send(model -> Operation.AUTO_ADJUST.on(model));
    }

    @RuleAction(label = "@text/action.resetPicture.label", description = "@text/action.resetPicture.description", visibility = Visibility.EXPERT)
    @ActionOutput(name = "success", type = FLAG, label = "@text/value.success.label")
    @ActionOutput(name = "message", type = TEXT, label = "@text/value.message.label")
    @ActionOutput(name = "1", type = TEXT)
    @ActionOutput(name = "2", type = TEXT)
    @ActionOutput(name = "3", type = TEXT)
    public Map<String, Object> resetPicture() {
        return operate(Operation.RESET_PICTURE);
    }

    @RuleAction(label = "@text/action.resetSound.label", description = "@text/action.resetSound.description", visibility = Visibility.EXPERT)
    @ActionOutput(name = "success", type = FLAG, label = "@text/value.success.label")
    @ActionOutput(name = "message", type = TEXT, label = "@text/value.message.label")
    @ActionOutput(name = "1", type = TEXT)
    @ActionOutput(name = "2", type = TEXT)
    @ActionOutput(name = "3", type = TEXT)
    public Map<String, Object> resetSound() {
        return operate(Operation.RESET_SOUND);
    }

    @RuleAction(label = "@text/action.resetScreen.label", description = "@text/action.resetScreen.description", visibility = Visibility.EXPERT)
    @ActionOutput(name = "success", type = FLAG, label = "@text/value.success.label")
    @ActionOutput(name = "message", type = TEXT, label = "@text/value.message.label")
    @ActionOutput(name = "1", type = TEXT)
    @ActionOutput(name = "2", type = TEXT)
    @ActionOutput(name = "3", type = TEXT)
    public Map<String, Object> resetScreen() {
        return operate(Operation.RESET_SCREEN);
    }

    /** The backup is also given if the reset fails, since it may be only the acknowledgement that was lost. */
    @RuleAction(label = "@text/action.factoryReset.label", description = "@text/action.factoryReset.description", visibility = Visibility.EXPERT)
    @ActionOutput(name = "success", type = FLAG, label = "@text/value.success.label")
    @ActionOutput(name = "message", type = TEXT, label = "@text/value.message.label")
    @ActionOutput(name = "backup", type = TEXT, label = "@text/value.backup.label")
    @ActionOutput(name = "1", type = TEXT)
    @ActionOutput(name = "2", type = TEXT)
    @ActionOutput(name = "3", type = TEXT)
    public Map<String, Object> factoryReset() {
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

    @RuleAction(label = "@text/action.reboot.label", description = "@text/action.reboot.description", visibility = Visibility.EXPERT)
    @ActionOutput(name = "success", type = FLAG, label = "@text/value.success.label")
    @ActionOutput(name = "message", type = TEXT, label = "@text/value.message.label")
    @ActionOutput(name = "1", type = TEXT)
    @ActionOutput(name = "2", type = TEXT)
    @ActionOutput(name = "3", type = TEXT)
    public Map<String, Object> reboot() {
        return operate(Operation.REBOOT);
    }

    @RuleAction(label = "@text/action.deepPowerOff.label", description = "@text/action.deepPowerOff.description", visibility = Visibility.EXPERT)
    @ActionOutput(name = "success", type = FLAG, label = "@text/value.success.label")
    @ActionOutput(name = "message", type = TEXT, label = "@text/value.message.label")
    @ActionOutput(name = "1", type = TEXT)
    @ActionOutput(name = "2", type = TEXT)
    @ActionOutput(name = "3", type = TEXT)
    public Map<String, Object> deepPowerOff() {
        return operate(Operation.DEEP_POWER_OFF);
    }

    @RuleAction(label = "@text/action.sendRaw.label", description = "@text/action.sendRaw.description", visibility = Visibility.EXPERT)
    @ActionOutput(name = "success", type = FLAG, label = "@text/value.success.label")
    @ActionOutput(name = "message", type = TEXT, label = "@text/value.message.label")
    @ActionOutput(name = "reply", type = TEXT, label = "@text/value.reply.label")
    @ActionOutput(name = "1", type = TEXT)
    @ActionOutput(name = "2", type = TEXT)
    @ActionOutput(name = "3", type = TEXT)
    public Map<String, Object> sendRaw(
            @ActionInput(name = "kind", type = TEXT, label = "@text/value.kind.label", description = "@text/value.kind.description") @Nullable String kind,
            @ActionInput(name = "opcode", type = TEXT, required = true, label = "@text/value.opcode.label", description = "@text/value.opcode.description") @Nullable String opcode,
            @ActionInput(name = "data", type = TEXT, label = "@text/value.data.label", description = "@text/value.data.description") @Nullable String data) {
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
        return new Plan(BackupFile.parse(required("backup", backup)), display.model(), display.chain().catalogue());
    }

    private StoreActions storeActions() {
        return new StoreActions(this, Optional.empty());
    }

    private Display display() {
        return target(Display.class);
    }

    private static Schedules schedules(Model model) {
        return capability(model, Schedules.class, "schedules");
    }

    private static DisplayClock clock(Model model) {
        return capability(model, DisplayClock.class, "clock");
    }

    private static NetworkSettings network(Model model) {
        return capability(model, NetworkSettings.class, "network settings");
    }

    private static ControlPort controlPort(Model model) {
        return capability(model, ControlPort.class, "choice of control port");
    }

    private static <T extends Capability> T capability(Model model, Class<T> type, String name) {
        return model.capability(type).orElseThrow(() -> new InvalidValueException(model.id() + " has no " + name));
    }
}
