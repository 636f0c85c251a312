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
/** The actions that {@code agneovo-tbx2201} offers. */
@ThingActionsScope(name = "prodisplay")
@NonNullByDefault
public class AgneovoTbx2201Actions extends DisplayActions {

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
    @RuleAction(label = "@text/action.useDhcp.label", description = "@text/action.useDhcp.description",
            visibility = Visibility.EXPERT)
    @ActionOutput(name = "success", type = "java.lang.Boolean", label = "@text/value.success.label")
    @ActionOutput(name = "message", type = "java.lang.String", label = "@text/value.message.label")
    public Map<String, Object> useDhcp() {
        return super.useDhcp();
    }

    @Override
    @RuleAction(label = "@text/action.useStaticAddress.label", description = "@text/action.useStaticAddress.description",
            visibility = Visibility.EXPERT)
    @ActionOutput(name = "success", type = "java.lang.Boolean", label = "@text/value.success.label")
    @ActionOutput(name = "message", type = "java.lang.String", label = "@text/value.message.label")
    public Map<String, Object> useStaticAddress(
            @ActionInput(name = "address", type = "java.lang.String",
                    label = "@text/value.address.label",
                    description = "@text/value.address.description")
            @Nullable String address,
            @ActionInput(name = "netmask", type = "java.lang.String",
                    label = "@text/value.netmask.label",
                    description = "@text/value.netmask.description")
            @Nullable String netmask,
            @ActionInput(name = "gateway", type = "java.lang.String",
                    label = "@text/value.gateway.label",
                    description = "@text/value.gateway.description")
            @Nullable String gateway,
            @ActionInput(name = "primaryDns", type = "java.lang.String",
                    label = "@text/value.primaryDns.label",
                    description = "@text/value.primaryDns.description")
            @Nullable String primaryDns,
            @ActionInput(name = "secondaryDns", type = "java.lang.String",
                    label = "@text/value.secondaryDns.label",
                    description = "@text/value.secondaryDns.description")
            @Nullable String secondaryDns) {
        return super.useStaticAddress(address, netmask, gateway, primaryDns, secondaryDns);
    }

    @Override
    @RuleAction(label = "@text/action.setMacAddress.label", description = "@text/action.setMacAddress.description",
            visibility = Visibility.EXPERT)
    @ActionOutput(name = "success", type = "java.lang.Boolean", label = "@text/value.success.label")
    @ActionOutput(name = "message", type = "java.lang.String", label = "@text/value.message.label")
    public Map<String, Object> setMacAddress(
            @ActionInput(name = "macAddress", type = "java.lang.String", required = true,
                    label = "@text/value.macAddress.label",
                    description = "@text/value.macAddress.description")
            @Nullable String macAddress) {
        return super.setMacAddress(macAddress);
    }

    @Override
    @RuleAction(label = "@text/action.setNetworkName.label", description = "@text/action.setNetworkName.description",
            visibility = Visibility.EXPERT)
    @ActionOutput(name = "success", type = "java.lang.Boolean", label = "@text/value.success.label")
    @ActionOutput(name = "message", type = "java.lang.String", label = "@text/value.message.label")
    public Map<String, Object> setNetworkName(
            @ActionInput(name = "name", type = "java.lang.String", required = true,
                    label = "@text/value.name.label",
                    description = "@text/value.name.description")
            @Nullable String name) {
        return super.setNetworkName(name);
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
