package org.openhab.binding.prodisplay.tool.benchmark;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** The display that every case simulates, and what is asked of it. */
@NonNullByDefault
final class Workload {
    /** It has broadcast, many settings, and both kinds of command. */
    static final Model MODEL = Makers.catalogue().byId("iiyama-tf39");
    static final int CHAIN_LENGTH = 25;

    /** Written with one frame. */
    static final Control BACKLIGHT = MODEL.control(Channels.BACKLIGHT).orElseThrow();
    /** Shares its frame with another setting, so it is read before it is written. */
    static final Control VOLUME = MODEL.control(Channels.VOLUME).orElseThrow();

    static final Set<Channel> ALL_CHANNELS = Set.copyOf(MODEL.controls().stream().map(Control::channel).toList());

    static final Request VOLUME_READ = Objects.requireNonNull(VOLUME.setting().read());
    static final Request POWER_READ = MODEL.table().powerRead();
    /** What it takes to refresh all channels of one display. */
    static final List<Request> POLL = MODEL.controls().stream().filter(Control::isReadable)
            .map(control -> Objects.requireNonNull(control.setting().read())).distinct().toList();

    static final Map<String, Integer> DEFAULTS = Map.of();
    /** Asks a chain of 25 for over three times what the wire can carry. */
    static final Map<String, Integer> OVERLOAD = Map.of(Parameter.REFRESH_INTERVAL.key(), 1);

    private Workload() {
    }
}
