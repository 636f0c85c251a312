package org.openhab.binding.prodisplay.internal.action.model;

import java.time.ZonedDateTime;
import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.action.DisplayActions;
import org.openhab.core.automation.annotation.ActionInput;
import org.openhab.core.automation.annotation.ActionOutput;
import org.openhab.core.automation.annotation.RuleAction;
import org.openhab.core.thing.binding.ThingActionsScope;

// Generated from the model tables. See docs/adding-a-model.md; do not edit.
// @formatter:off
/** The actions that {@code viewsonic-lfd} offers. */
@ThingActionsScope(name = "prodisplay")
@NonNullByDefault
public class ViewsonicLfdActions extends DisplayActions {

    @Override
    @RuleAction(label = "@text/action.readClock.label", description = "@text/action.readClock.description")
    @ActionOutput(name = "success", type = "java.lang.Boolean", label = "@text/value.success.label")
    @ActionOutput(name = "message", type = "java.lang.String", label = "@text/value.message.label")
    @ActionOutput(name = "time", type = "java.lang.String", label = "@text/value.time.label")
    public Map<String, Object> readClock() {
        return super.readClock();
    }

    @Override
    @RuleAction(label = "@text/action.setClock.label", description = "@text/action.setClock.description")
    @ActionOutput(name = "success", type = "java.lang.Boolean", label = "@text/value.success.label")
    @ActionOutput(name = "message", type = "java.lang.String", label = "@text/value.message.label")
    @ActionOutput(name = "time", type = "java.lang.String", label = "@text/value.time.label")
    public Map<String, Object> setClock() {
        return super.setClock();
    }

    @Override
    @RuleAction(label = "@text/action.setClockTo.label", description = "@text/action.setClockTo.description")
    @ActionOutput(name = "success", type = "java.lang.Boolean", label = "@text/value.success.label")
    @ActionOutput(name = "message", type = "java.lang.String", label = "@text/value.message.label")
    @ActionOutput(name = "time", type = "java.lang.String", label = "@text/value.time.label")
    public Map<String, Object> setClockTo(
            @ActionInput(name = "time", type = "java.time.ZonedDateTime", required = true,
                    label = "@text/value.time.label",
                    description = "@text/value.time.description")
            @Nullable ZonedDateTime time) {
        return super.setClockTo(time);
    }

    @Override
    @RuleAction(label = "@text/action.factoryReset.label", description = "@text/action.factoryReset.description")
    @ActionOutput(name = "success", type = "java.lang.Boolean", label = "@text/value.success.label")
    @ActionOutput(name = "message", type = "java.lang.String", label = "@text/value.message.label")
    public Map<String, Object> factoryReset() {
        return super.factoryReset();
    }

    @Override
    @RuleAction(label = "@text/action.sendRaw.label", description = "@text/action.sendRaw.description")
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
