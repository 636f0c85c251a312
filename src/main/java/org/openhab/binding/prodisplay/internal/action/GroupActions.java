package org.openhab.binding.prodisplay.internal.action;

import static org.openhab.binding.prodisplay.internal.action.Inputs.*;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.chain.DisplayGroup;
import org.openhab.binding.prodisplay.internal.chain.VideoWall;
import org.openhab.binding.prodisplay.internal.display.Display;

/** The actions of all displays as one. */
@NonNullByDefault
public abstract class GroupActions extends BaseActions {

    /** The displays take turns on one wire. */
    private static final Duration PER_DISPLAY = Duration.ofSeconds(1);

    protected Map<String, Object> layOutVideoWall(@Nullable Number columns, @Nullable Number rows,
            @Nullable Number bezelHorizontal, @Nullable Number bezelVertical) {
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
