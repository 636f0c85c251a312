package org.openhab.binding.prodisplay.tool.demo;

import java.util.List;
import java.util.Objects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedDisplay;
import org.openhab.core.thing.Thing;

/** One display of the demo: the Thing, the simulated display behind it, and the wire between them. */
@NonNullByDefault
record DemoDisplay(Thing thing, SimulatedDisplay simulated, Wiretap wire, String connection) {

    String name() {
        return thing.getUID().getId();
    }

    /** The basic channels that this model has. */
    List<Channel> channels() {
        return Channels.BASIC.stream().filter(channel -> simulated.model().control(channel).isPresent()).toList();
    }

    /** A point in the traffic, for {@link #exchangesSince}. */
    int mark() {
        return wire.exchanges().size();
    }

    /** The writes, and the reads of that channel; not the polls of the others, which go on all the while. */
    List<Wiretap.Exchange> exchangesSince(int mark, Channel channel) {
        Model model = simulated.model();
        Request read = Objects.requireNonNull(model.control(channel.id()).setting().read());
        Bytes readFrame = model.protocol().encode(simulated.id(), read);
        return wire.exchanges().stream().skip(mark).filter(exchange -> exchange.displayId() == simulated.id()).filter(
                exchange -> exchange.request().intent().isWrite() || exchange.request().frame().equals(readFrame))
                .toList();
    }
}
