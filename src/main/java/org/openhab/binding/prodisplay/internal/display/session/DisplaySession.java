package org.openhab.binding.prodisplay.internal.display.session;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.config.DisplayOptions;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.line.Line;
import org.openhab.binding.prodisplay.internal.model.Feature;
import org.openhab.binding.prodisplay.internal.model.Model;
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

    public Line line() {
        return chain.line();
    }

    /**
     * What a display may use of the chain that it is on.
     *
     * @param catalogue every model that a display may turn out to be
     * @param meters makes a meter that tells the bridge when the polling falls behind an interval
     */
    public record ChainView(Scheduler scheduler, Line line, Transport transport, Waker waker, List<Model> catalogue,
            BiFunction<Parameter, Duration, RefreshMeter> meters, Consumer<Feature> onState, Runnable onStatus) {
    }
}
