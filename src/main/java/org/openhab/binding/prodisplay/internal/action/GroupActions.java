package org.openhab.binding.prodisplay.internal.action;

import static org.openhab.binding.prodisplay.internal.ProDisplayBindingConstants.BINDING_ID;
import static org.openhab.binding.prodisplay.internal.action.Inputs.*;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.display.Display;
import org.openhab.binding.prodisplay.internal.display.DisplayGroup;
import org.openhab.binding.prodisplay.internal.display.VideoWall;
import org.openhab.core.automation.annotation.ActionInput;
import org.openhab.core.automation.annotation.ActionOutput;
import org.openhab.core.automation.annotation.RuleAction;
import org.openhab.core.thing.binding.ThingActionsScope;

/** The actions of all displays as one. */
@NonNullByDefault
@ThingActionsScope(name = BINDING_ID)
public class GroupActions extends BaseActions {

    /** The displays take turns on one wire. */
    private static final Duration PER_DISPLAY = Duration.ofSeconds(1);

    @RuleAction(label = "@text/action.lastFailure.label", description = "@text/action.lastFailure.description")
    @ActionOutput(name = "success", type = FLAG, label = "@text/value.success.label")
    @ActionOutput(name = "message", type = TEXT, label = "@text/value.message.label")
    @ActionOutput(name = "channel", type = TEXT, label = "@text/value.channel.label")
    @ActionOutput(name = "reason", type = TEXT, label = "@text/value.reason.label")
    public Map<String, Object> lastFailure() {
        return failure();
    }

    @RuleAction(label = "@text/action.layOutVideoWall.label", description = "@text/action.layOutVideoWall.description")
    @ActionOutput(name = "success", type = FLAG, label = "@text/value.success.label")
    @ActionOutput(name = "message", type = TEXT, label = "@text/value.message.label")
    public Map<String, Object> layOutVideoWall(
            @ActionInput(name = "columns", type = WHOLE_NUMBER, required = true, label = "@text/value.columns.label", description = "@text/value.columns.description") @Nullable Number columns,
            @ActionInput(name = "rows", type = WHOLE_NUMBER, required = true, label = "@text/value.rows.label", description = "@text/value.rows.description") @Nullable Number rows,
            @ActionInput(name = "bezelHorizontal", type = WHOLE_NUMBER, defaultValue = "0", label = "@text/value.bezelHorizontal.label", description = "@text/value.bezelHorizontal.description") @Nullable Number bezelHorizontal,
            @ActionInput(name = "bezelVertical", type = WHOLE_NUMBER, defaultValue = "0", label = "@text/value.bezelVertical.label", description = "@text/value.bezelVertical.description") @Nullable Number bezelVertical) {
        return attempt(() -> {
            DisplayGroup group = group();
            CompletableFuture<?> work = VideoWall.layOut(group, whole("columns", columns), whole("rows", rows),
                    wholeOrZero("bezelHorizontal", bezelHorizontal), wholeOrZero("bezelVertical", bezelVertical));
            List<Display> members = group.members();
            Duration longest = members.stream().map(BaseActions::limitFor).max(Duration::compareTo)
                    .orElseGet(() -> Duration.ZERO);
            await(work, longest.plus(PER_DISPLAY.multipliedBy(members.size())));
            return Results.done();
        });
    }

    private DisplayGroup group() {
        if (getThingHandler() instanceof GroupSource source) {
            return source.group().orElseThrow(BaseActions::unusable);
        }
        throw unusable();
    }
}
