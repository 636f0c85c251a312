package org.openhab.binding.prodisplay.internal.action;

import static org.openhab.binding.prodisplay.internal.ProDisplayBindingConstants.BINDING_ID;
import static org.openhab.binding.prodisplay.internal.action.Inputs.*;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.display.DisplayGroup;
import org.openhab.binding.prodisplay.internal.display.VideoWall;
import org.openhab.core.automation.annotation.ActionInput;
import org.openhab.core.automation.annotation.ActionOutput;
import org.openhab.core.automation.annotation.RuleAction;
import org.openhab.core.thing.binding.ThingActionsScope;

/** The actions of a group, and of all displays on a bridge. */
@NonNullByDefault
@ThingActionsScope(name = BINDING_ID)
public class GroupActions extends BaseActions {

    @RuleAction(label = "@text/action.check.label", description = "@text/action.check.description")
    @ActionOutput(name = "success", type = FLAG, label = "@text/value.success.label")
    @ActionOutput(name = "message", type = TEXT, label = "@text/value.message.label")
    @ActionOutput(name = "ok", type = FLAG, label = "@text/value.ok.label")
    @ActionOutput(name = "problems", type = TEXT, label = "@text/value.problems.label")
    @ActionOutput(name = "notCompared", type = TEXT, label = "@text/value.notCompared.label")
    @ActionOutput(name = "1", type = TEXT)
    @ActionOutput(name = "2", type = TEXT)
    @ActionOutput(name = "3", type = TEXT)
    @ActionOutput(name = "4", type = TEXT)
    @ActionOutput(name = "5", type = TEXT)
    @ActionOutput(name = "6", type = TEXT)
    @ActionOutput(name = "7", type = TEXT)
    public Map<String, Object> check() {
        return attempt(() -> storeActions().check());
    }

    @RuleAction(label = "@text/action.inventory.label", description = "@text/action.inventory.description")
    @ActionOutput(name = "success", type = FLAG, label = "@text/value.success.label")
    @ActionOutput(name = "message", type = TEXT, label = "@text/value.message.label")
    @ActionOutput(name = "inventory", type = TEXT, label = "@text/value.inventory.label")
    @ActionOutput(name = "1", type = TEXT)
    @ActionOutput(name = "2", type = TEXT)
    @ActionOutput(name = "3", type = TEXT)
    public Map<String, Object> inventory() {
        return attempt(() -> storeActions().inventory());
    }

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

    @RuleAction(label = "@text/action.layOutVideoWall.label", description = "@text/action.layOutVideoWall.description")
    @ActionOutput(name = "success", type = FLAG, label = "@text/value.success.label")
    @ActionOutput(name = "message", type = TEXT, label = "@text/value.message.label")
    @ActionOutput(name = "1", type = TEXT)
    @ActionOutput(name = "2", type = TEXT)
    @ActionOutput(name = "3", type = TEXT)
    public Map<String, Object> layOutVideoWall(
            @ActionInput(name = "columns", type = WHOLE_NUMBER, required = true, label = "@text/value.columns.label", description = "@text/value.columns.description") @Nullable Number columns,
            @ActionInput(name = "rows", type = WHOLE_NUMBER, required = true, label = "@text/value.rows.label", description = "@text/value.rows.description") @Nullable Number rows,
            @ActionInput(name = "bezelHorizontal", type = WHOLE_NUMBER, defaultValue = "0", label = "@text/value.bezelHorizontal.label", description = "@text/value.bezelHorizontal.description") @Nullable Number bezelHorizontal,
            @ActionInput(name = "bezelVertical", type = WHOLE_NUMBER, defaultValue = "0", label = "@text/value.bezelVertical.label", description = "@text/value.bezelVertical.description") @Nullable Number bezelVertical) {
        return attempt(() -> {
            DisplayGroup group = target(DisplayGroup.class);
            CompletableFuture<?> work = VideoWall.layOut(group, whole("columns", columns), whole("rows", rows),
                    wholeOrZero("bezelHorizontal", bezelHorizontal), wholeOrZero("bezelVertical", bezelVertical));
            await(work, limitFor(group.members(), BaseActions::limitFor));
            return Results.done();
        });
    }

    private StoreActions storeActions() {
        return new StoreActions(this, Optional.of(target(DisplayGroup.class)));
    }
}
