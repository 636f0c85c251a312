package org.openhab.binding.prodisplay.tool.simulator.firmware;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.function.UnaryOperator;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Reply;
import org.openhab.binding.prodisplay.tool.simulator.time.Timeline;

/** The clock of a simulated display, which runs with the scheduler and starts out never having been set. */
@NonNullByDefault
public final class WallClock {
    private final Timeline timeline;
    private LocalDateTime shown = LocalDateTime.of(2020, 1, 1, 0, 0);
    private Instant shownAt;

    public WallClock(Timeline timeline) {
        this.timeline = timeline;
        shownAt = timeline.now();
    }

    public LocalDateTime now() {
        return shown.plus(Duration.between(shownAt, timeline.now()));
    }

    public Reply change(UnaryOperator<LocalDateTime> change) {
        try {
            shown = change.apply(now());
            shownAt = timeline.now();
            return Reply.DONE;
        } catch (DateTimeException e) {
            return Reply.INVALID;
        }
    }
}
