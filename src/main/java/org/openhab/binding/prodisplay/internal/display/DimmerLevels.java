package org.openhab.binding.prodisplay.internal.display;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.ItemType;
import org.openhab.binding.prodisplay.internal.model.value.OnOff;

/** Gives ON its meaning on a Dimmer: 100, or the level given just before, since HomeKit bridges send both at once. */
@NonNullByDefault
final class DimmerLevels {
    private static final Duration TOGETHER = Duration.ofSeconds(1);

    private record Level(String value, Instant givenAt) {
    }

    private final Map<Channel, Level> latest = new HashMap<>();

    synchronized ChannelValue resolve(ChannelValue given, Instant now) {
        Control control = given.control();
        if (control.channel().itemType() != ItemType.DIMMER) {
            return given;
        }
        if (OnOff.ON.equals(given.value())) {
            Level level = latest.get(control.channel());
            boolean together = level != null && !now.isAfter(level.givenAt().plus(TOGETHER));
            return new ChannelValue(control, level != null && together ? level.value() : control.parse(OnOff.ON));
        }
        if (given.isAbsolute() && !OnOff.OFF.equals(given.value())) {
            latest.put(control.channel(), new Level(given.value(), now));
            return given;
        }
        latest.remove(control.channel());
        return given.isAbsolute() ? new ChannelValue(control, control.parse(OnOff.OFF)) : given;
    }
}
