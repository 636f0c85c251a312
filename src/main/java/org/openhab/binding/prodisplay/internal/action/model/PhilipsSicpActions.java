package org.openhab.binding.prodisplay.internal.action.model;

import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.action.DisplayActions;
import org.openhab.core.automation.Visibility;
import org.openhab.core.automation.annotation.ActionInput;
import org.openhab.core.automation.annotation.ActionOutput;
import org.openhab.core.automation.annotation.RuleAction;
import org.openhab.core.thing.binding.ThingActionsScope;

// Generated from the model tables. See docs/adding-a-model.md; do not edit.
// @formatter:off
/** The actions that {@code philips-sicp} offers. */
@ThingActionsScope(name = "prodisplay")
@NonNullByDefault
public class PhilipsSicpActions extends DisplayActions {

    @Override
    @RuleAction(label = "@text/action.backupSettings.label", description = "@text/action.backupSettings.description")
    @ActionOutput(name = "success", type = "java.lang.Boolean", label = "@text/value.success.label")
    @ActionOutput(name = "message", type = "java.lang.String", label = "@text/value.message.label")
    @ActionOutput(name = "backup", type = "java.lang.String", label = "@text/value.backup.label")
    public Map<String, Object> backupSettings() {
        return super.backupSettings();
    }

    @Override
    @RuleAction(label = "@text/action.compareSettings.label", description = "@text/action.compareSettings.description")
    @ActionOutput(name = "success", type = "java.lang.Boolean", label = "@text/value.success.label")
    @ActionOutput(name = "message", type = "java.lang.String", label = "@text/value.message.label")
    @ActionOutput(name = "same", type = "java.lang.Boolean", label = "@text/value.same.label")
    @ActionOutput(name = "differences", type = "java.lang.String", label = "@text/value.differences.label")
    @ActionOutput(name = "skipped", type = "java.lang.String", label = "@text/value.skipped.label")
    public Map<String, Object> compareSettings(
            @ActionInput(name = "backup", type = "java.lang.String", required = true,
                    label = "@text/value.backup.label",
                    description = "@text/value.backup.description")
            @Nullable String backup) {
        return super.compareSettings(backup);
    }

    @Override
    @RuleAction(label = "@text/action.restoreSettings.label", description = "@text/action.restoreSettings.description")
    @ActionOutput(name = "success", type = "java.lang.Boolean", label = "@text/value.success.label")
    @ActionOutput(name = "message", type = "java.lang.String", label = "@text/value.message.label")
    @ActionOutput(name = "changed", type = "java.lang.String", label = "@text/value.changed.label")
    @ActionOutput(name = "failed", type = "java.lang.String", label = "@text/value.failed.label")
    @ActionOutput(name = "skipped", type = "java.lang.String", label = "@text/value.skipped.label")
    public Map<String, Object> restoreSettings(
            @ActionInput(name = "backup", type = "java.lang.String", required = true,
                    label = "@text/value.backup.label",
                    description = "@text/value.backup.description")
            @Nullable String backup) {
        return super.restoreSettings(backup);
    }

    @Override
    @RuleAction(label = "@text/action.lastFailure.label", description = "@text/action.lastFailure.description")
    @ActionOutput(name = "success", type = "java.lang.Boolean", label = "@text/value.success.label")
    @ActionOutput(name = "message", type = "java.lang.String", label = "@text/value.message.label")
    @ActionOutput(name = "channel", type = "java.lang.String", label = "@text/value.channel.label")
    @ActionOutput(name = "reason", type = "java.lang.String", label = "@text/value.reason.label")
    public Map<String, Object> lastFailure() {
        return super.lastFailure();
    }

    @Override
    @RuleAction(label = "@text/action.readSchedules.label", description = "@text/action.readSchedules.description")
    @ActionOutput(name = "success", type = "java.lang.Boolean", label = "@text/value.success.label")
    @ActionOutput(name = "message", type = "java.lang.String", label = "@text/value.message.label")
    @ActionOutput(name = "1", type = "java.lang.String", label = "@text/value.1.label")
    @ActionOutput(name = "2", type = "java.lang.String", label = "@text/value.2.label")
    @ActionOutput(name = "3", type = "java.lang.String", label = "@text/value.3.label")
    @ActionOutput(name = "4", type = "java.lang.String", label = "@text/value.4.label")
    @ActionOutput(name = "5", type = "java.lang.String", label = "@text/value.5.label")
    @ActionOutput(name = "6", type = "java.lang.String", label = "@text/value.6.label")
    @ActionOutput(name = "7", type = "java.lang.String", label = "@text/value.7.label")
    @ActionOutput(name = "schedules", type = "java.lang.String", label = "@text/value.schedules.label")
    public Map<String, Object> readSchedules() {
        return super.readSchedules();
    }

    @Override
    @RuleAction(label = "@text/action.readSchedule.label", description = "@text/action.readSchedule.description")
    @ActionOutput(name = "success", type = "java.lang.Boolean", label = "@text/value.success.label")
    @ActionOutput(name = "message", type = "java.lang.String", label = "@text/value.message.label")
    @ActionOutput(name = "slot", type = "java.lang.Integer", label = "@text/value.slot.label")
    @ActionOutput(name = "enabled", type = "java.lang.Boolean", label = "@text/value.enabled.label")
    @ActionOutput(name = "onTime", type = "java.lang.String", label = "@text/value.onTime.label")
    @ActionOutput(name = "offTime", type = "java.lang.String", label = "@text/value.offTime.label")
    @ActionOutput(name = "days", type = "java.lang.String", label = "@text/value.days.label")
    @ActionOutput(name = "input", type = "java.lang.String", label = "@text/value.input.label")
    public Map<String, Object> readSchedule(
            @ActionInput(name = "slot", type = "java.lang.Integer", required = true,
                    label = "@text/value.slot.label",
                    description = "@text/value.slot.description")
            @Nullable Number slot) {
        return super.readSchedule(slot);
    }

    @Override
    @RuleAction(label = "@text/action.writeSchedule.label", description = "@text/action.writeSchedule.description")
    @ActionOutput(name = "success", type = "java.lang.Boolean", label = "@text/value.success.label")
    @ActionOutput(name = "message", type = "java.lang.String", label = "@text/value.message.label")
    @ActionOutput(name = "slot", type = "java.lang.Integer", label = "@text/value.slot.label")
    @ActionOutput(name = "enabled", type = "java.lang.Boolean", label = "@text/value.enabled.label")
    @ActionOutput(name = "onTime", type = "java.lang.String", label = "@text/value.onTime.label")
    @ActionOutput(name = "offTime", type = "java.lang.String", label = "@text/value.offTime.label")
    @ActionOutput(name = "days", type = "java.lang.String", label = "@text/value.days.label")
    @ActionOutput(name = "input", type = "java.lang.String", label = "@text/value.input.label")
    public Map<String, Object> writeSchedule(
            @ActionInput(name = "slot", type = "java.lang.Integer", required = true,
                    label = "@text/value.slot.label",
                    description = "@text/value.slot.description")
            @Nullable Number slot,
            @ActionInput(name = "enabled", type = "java.lang.Boolean", defaultValue = "true",
                    label = "@text/value.enabled.label",
                    description = "@text/value.enabled.description")
            @Nullable Boolean enabled,
            @ActionInput(name = "onTime", type = "java.lang.String",
                    label = "@text/value.onTime.label",
                    description = "@text/value.onTime.description")
            @Nullable String onTime,
            @ActionInput(name = "offTime", type = "java.lang.String",
                    label = "@text/value.offTime.label",
                    description = "@text/value.offTime.description")
            @Nullable String offTime,
            @ActionInput(name = "days", type = "java.lang.String", required = true,
                    label = "@text/value.days.label",
                    description = "@text/value.days.description")
            @Nullable String days,
            @ActionInput(name = "input", type = "java.lang.String",
                    label = "@text/value.input.label",
                    description = "@text/value.input.description")
            @Nullable String input) {
        return super.writeSchedule(slot, enabled, onTime, offTime, days, input);
    }

    @Override
    @RuleAction(label = "@text/action.clearSchedule.label", description = "@text/action.clearSchedule.description")
    @ActionOutput(name = "success", type = "java.lang.Boolean", label = "@text/value.success.label")
    @ActionOutput(name = "message", type = "java.lang.String", label = "@text/value.message.label")
    public Map<String, Object> clearSchedule(
            @ActionInput(name = "slot", type = "java.lang.Integer", required = true,
                    label = "@text/value.slot.label",
                    description = "@text/value.slot.description")
            @Nullable Number slot) {
        return super.clearSchedule(slot);
    }

    @Override
    @RuleAction(label = "@text/action.setVolumeLimits.label", description = "@text/action.setVolumeLimits.description")
    @ActionOutput(name = "success", type = "java.lang.Boolean", label = "@text/value.success.label")
    @ActionOutput(name = "message", type = "java.lang.String", label = "@text/value.message.label")
    public Map<String, Object> setVolumeLimits(
            @ActionInput(name = "minimum", type = "java.lang.Integer", required = true,
                    label = "@text/value.minimum.label",
                    description = "@text/value.minimum.description")
            @Nullable Number minimum,
            @ActionInput(name = "maximum", type = "java.lang.Integer", required = true,
                    label = "@text/value.maximum.label",
                    description = "@text/value.maximum.description")
            @Nullable Number maximum,
            @ActionInput(name = "switchOn", type = "java.lang.Integer", required = true,
                    label = "@text/value.switchOn.label",
                    description = "@text/value.switchOn.description")
            @Nullable Number switchOn) {
        return super.setVolumeLimits(minimum, maximum, switchOn);
    }

    @Override
    @RuleAction(label = "@text/action.autoAdjust.label", description = "@text/action.autoAdjust.description")
    @ActionOutput(name = "success", type = "java.lang.Boolean", label = "@text/value.success.label")
    @ActionOutput(name = "message", type = "java.lang.String", label = "@text/value.message.label")
    public Map<String, Object> autoAdjust() {
        return super.autoAdjust();
    }

    @Override
    @RuleAction(label = "@text/action.factoryReset.label", description = "@text/action.factoryReset.description",
            visibility = Visibility.EXPERT)
    @ActionOutput(name = "success", type = "java.lang.Boolean", label = "@text/value.success.label")
    @ActionOutput(name = "message", type = "java.lang.String", label = "@text/value.message.label")
    @ActionOutput(name = "backup", type = "java.lang.String", label = "@text/value.backup.label")
    public Map<String, Object> factoryReset() {
        return super.factoryReset();
    }

    @Override
    @RuleAction(label = "@text/action.reboot.label", description = "@text/action.reboot.description",
            visibility = Visibility.EXPERT)
    @ActionOutput(name = "success", type = "java.lang.Boolean", label = "@text/value.success.label")
    @ActionOutput(name = "message", type = "java.lang.String", label = "@text/value.message.label")
    public Map<String, Object> reboot() {
        return super.reboot();
    }

    @Override
    @RuleAction(label = "@text/action.sendRaw.label", description = "@text/action.sendRaw.description",
            visibility = Visibility.EXPERT)
    @ActionOutput(name = "success", type = "java.lang.Boolean", label = "@text/value.success.label")
    @ActionOutput(name = "message", type = "java.lang.String", label = "@text/value.message.label")
    @ActionOutput(name = "reply", type = "java.lang.String", label = "@text/value.reply.label")
    public Map<String, Object> sendRaw(
            @ActionInput(name = "kind", type = "java.lang.String",
                    label = "@text/value.kind.label",
                    description = "@text/value.kind.description")
            @Nullable String kind,
            @ActionInput(name = "opcode", type = "java.lang.String", required = true,
                    label = "@text/value.opcode.label",
                    description = "@text/value.opcode.description")
            @Nullable String opcode,
            @ActionInput(name = "data", type = "java.lang.String",
                    label = "@text/value.data.label",
                    description = "@text/value.data.description")
            @Nullable String data) {
        return super.sendRaw(kind, opcode, data);
    }
}
