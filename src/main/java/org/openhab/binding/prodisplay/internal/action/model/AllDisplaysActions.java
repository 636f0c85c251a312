package org.openhab.binding.prodisplay.internal.action.model;

import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.action.GroupActions;
import org.openhab.core.automation.annotation.ActionInput;
import org.openhab.core.automation.annotation.ActionOutput;
import org.openhab.core.automation.annotation.RuleAction;
import org.openhab.core.thing.binding.ThingActionsScope;

// Generated from the model tables. See docs/adding-a-model.md; do not edit.
// @formatter:off
/** The actions that {@code all-displays} offers. */
@ThingActionsScope(name = "prodisplay")
@NonNullByDefault
public class AllDisplaysActions extends GroupActions {

    @Override
    @RuleAction(label = "@text/action.layOutVideoWall.label", description = "@text/action.layOutVideoWall.description")
    @ActionOutput(name = "success", type = "java.lang.Boolean", label = "@text/value.success.label")
    @ActionOutput(name = "message", type = "java.lang.String", label = "@text/value.message.label")
    public Map<String, Object> layOutVideoWall(
            @ActionInput(name = "columns", type = "java.lang.Integer", required = true,
                    label = "@text/value.columns.label",
                    description = "@text/value.columns.description")
            @Nullable Number columns,
            @ActionInput(name = "rows", type = "java.lang.Integer", required = true,
                    label = "@text/value.rows.label",
                    description = "@text/value.rows.description")
            @Nullable Number rows,
            @ActionInput(name = "bezelHorizontal", type = "java.lang.Integer", defaultValue = "0",
                    label = "@text/value.bezelHorizontal.label",
                    description = "@text/value.bezelHorizontal.description")
            @Nullable Number bezelHorizontal,
            @ActionInput(name = "bezelVertical", type = "java.lang.Integer", defaultValue = "0",
                    label = "@text/value.bezelVertical.label",
                    description = "@text/value.bezelVertical.description")
            @Nullable Number bezelVertical) {
        return super.layOutVideoWall(columns, rows, bezelHorizontal, bezelVertical);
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
}
