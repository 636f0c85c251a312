package org.openhab.binding.prodisplay.internal.backup;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;

/** Which channels a backup holds, and the order in which they are restored. It goes by meaning, never by model. */
@NonNullByDefault
final class Coverage {
    /** What the display is doing now, another channel's value again, or a part of the clock. */
    private static final Set<Channel> NO_SETTINGS = EnumSet.of(Channel.POWER, Channel.SCREEN, Channel.AV_MUTE,
            Channel.FREEZE, Channel.TEST_PATTERN, Channel.SHOW_ID, Channel.SCREEN_SAVER, Channel.INPUT_ID,
            Channel.DAYLIGHT_SAVING);
    /** They decide whether a display in standby can be reached. */
    private static final Set<Channel> CONNECTION = EnumSet.of(Channel.POWER_SAVE, Channel.ECO_MODE,
            Channel.WAKE_ON_LAN);
    /** In the order of writing: a position must lie in its wall, and giving a wall a size may switch tiling on. */
    private static final List<Channel> PLACE = List.of(Channel.TILING_COLUMNS, Channel.TILING_ROWS,
            Channel.TILING_POSITION, Channel.TILE_HORIZONTAL_POSITION, Channel.TILE_VERTICAL_POSITION,
            Channel.TILE_WIDTH, Channel.TILE_HEIGHT, Channel.TILING);

    /** The input and the presets first, since they move other settings, and the place in a wall last. */
    static final Comparator<Control> ORDER = Comparator
            .<Control> comparingInt(control -> PLACE.indexOf(control.channel()))
            .thenComparing(control -> !control.setting().movesOthers()).thenComparing(Control::channel);

    private Coverage() {
    }

    static List<Control> of(Model model) {
        // Where mute is volume 0, the volume says it all.
        return model.controls().stream().filter(Coverage::covers)
                .filter(control -> !(control.channel() == Channel.MUTE && model.mutesByVolume())).toList();
    }

    static boolean covers(Control control) {
        return control.isReadable() && control.isWritable() && !control.setting().isMomentary()
                && !NO_SETTINGS.contains(control.channel()) && !mayCutTheConnection(control.channel());
    }

    static boolean mayCutTheConnection(Channel channel) {
        return CONNECTION.contains(channel);
    }

    static boolean isPlace(Channel channel) {
        return PLACE.contains(channel);
    }
}
