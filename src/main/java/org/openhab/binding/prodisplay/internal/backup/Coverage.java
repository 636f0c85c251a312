package org.openhab.binding.prodisplay.internal.backup;

import java.util.Comparator;
import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;

/** Which channels a backup holds, and the order in which they are restored. It goes by meaning, never by model. */
@NonNullByDefault
final class Coverage {

    /** In the order of writing: a position must lie in its wall, and giving a wall a size may switch tiling on. */
    private static final List<Channel> PLACE = List.of(Channels.TILING_COLUMNS, Channels.TILING_ROWS,
            Channels.TILING_POSITION, Channels.TILE_HORIZONTAL_POSITION, Channels.TILE_VERTICAL_POSITION,
            Channels.TILE_WIDTH, Channels.TILE_HEIGHT, Channels.TILING);

    /** The input and the presets first, since they move other settings, and the place in a wall last. */
    static final Comparator<Control> ORDER = Comparator
            .<Control> comparingInt(control -> PLACE.indexOf(control.channel()))
            .thenComparing(control -> !control.setting().movesOthers()).thenComparing(Control::channel);

    private Coverage() {
    }

    static List<Control> of(Model model) {
        // Where mute is volume 0, the volume says it all.
        return model.controls().stream().filter(Coverage::covers)
                .filter(control -> !(control.is(Channels.MUTE) && model.has(Model.Trait.MUTES_BY_VOLUME))).toList();
    }

    static boolean covers(Control control) {
        return control.isReadable() && control.isWritable() && !control.setting().isMomentary()
                && !control.channel().has(Channel.Trait.NOT_A_SETTING)
                && !control.channel().has(Channel.Trait.MAY_CUT_CONNECTION);
    }

    static boolean isPlace(Channel channel) {
        return PLACE.contains(channel);
    }
}
