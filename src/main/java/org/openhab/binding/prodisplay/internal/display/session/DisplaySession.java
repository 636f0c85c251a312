package org.openhab.binding.prodisplay.internal.display.session;

import java.time.Duration;
import java.time.Instant;
import java.util.function.BiFunction;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.config.DisplayOptions;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.line.Line;
import org.openhab.binding.prodisplay.internal.model.Catalogue;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Event;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.ScreenOff;
import org.openhab.binding.prodisplay.internal.time.Scheduler;
import org.openhab.binding.prodisplay.internal.transport.Transport;
import org.openhab.binding.prodisplay.internal.transport.Waker;

/** One display's identity on the line, and the means to talk to it. */
@NonNullByDefault
public record DisplaySession(ChainView chain, Model model, DisplayOptions options, LineRequester requester,
        Reachability reachability) {

    public Instant now() {
        return chain.scheduler().now();
    }

    public RefreshMeter.Mark mark() {
        return new RefreshMeter.Mark(now(), line().trafficLog().commandTime());
    }

    /** Whether it has the lowest id of its chain, and so is taken for the one whose LAN port the others depend on. */
    public boolean isFirst() {
        return chain.neighbours().lowestId() >= options.displayId();
    }

    /** Whether OFF only darkens the screen, which keeps a LAN port alive. */
    public boolean offMeansScreenOff() {
        return ScreenOff.requestOf(model).isPresent() && (options.powerOff() == DisplayOptions.PowerOff.SCREEN
                || options.powerOff() == DisplayOptions.PowerOff.AUTO && chain.transport().isNetwork());
    }

    /** The other displays of a chain. */
    public interface Neighbours {
        int lowestId();

        /** Whether the display with the lowest id is off, or on its way there. */
        boolean isFirstInStandby();

        /** Whether a display with a higher id has yet to get its OFF. */
        boolean awaitOffBehind(int displayId);

        void stateChanged(Channel channel);

        void statusChanged();

        void triggered(Event event);

        void commandFailed(int displayId, Channel channel, String reason);
    }

    public Line line() {
        return chain.line();
    }

    /**
     * What a display may use of the chain that it is on.
     *
     * @param catalogue every model that a display may turn out to be
     * @param meters makes a meter that tells the bridge when the polling falls behind an interval
     */
    public record ChainView(Scheduler scheduler, Line line, Transport transport, Waker waker, Catalogue catalogue,
            BiFunction<Parameter, Duration, RefreshMeter> meters, Neighbours neighbours) {
    }
}
