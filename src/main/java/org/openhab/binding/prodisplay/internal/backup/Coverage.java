package org.openhab.binding.prodisplay.internal.backup;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Feature;
import org.openhab.binding.prodisplay.internal.model.Model;

/** Which channels a backup holds, and the order in which they are restored. It goes by meaning, never by model. */
@NonNullByDefault
final class Coverage {
    /** What the display is doing now, another channel's value again, or a part of the clock. */
    private static final Set<Feature> NO_SETTINGS = EnumSet.of(Feature.POWER, Feature.SCREEN, Feature.AV_MUTE,
            Feature.FREEZE, Feature.TEST_PATTERN, Feature.SHOW_ID, Feature.SCREEN_SAVER, Feature.INPUT_ID,
            Feature.DAYLIGHT_SAVING);
    /** They decide whether a display in standby can be reached. */
    private static final Set<Feature> CONNECTION = EnumSet.of(Feature.POWER_SAVE, Feature.ECO_MODE,
            Feature.WAKE_ON_LAN);
    /** In the order of writing: a position must lie in its wall, and giving a wall a size may switch tiling on. */
    private static final List<Feature> PLACE = List.of(Feature.TILING_COLUMNS, Feature.TILING_ROWS,
            Feature.TILING_POSITION, Feature.TILE_HORIZONTAL_POSITION, Feature.TILE_VERTICAL_POSITION,
            Feature.TILE_WIDTH, Feature.TILE_HEIGHT, Feature.TILING);

    /** The input and the presets first, since they move other settings, and the place in a wall last. */
    static final Comparator<Control> ORDER = Comparator
            .<Control> comparingInt(control -> PLACE.indexOf(control.feature()))
            .thenComparing(control -> !control.setting().movesOthers()).thenComparing(Control::feature);

    private Coverage() {
    }

    static List<Control> of(Model model) {
        // Where mute is volume 0, the volume says it all.
        return model.controls().stream().filter(Coverage::covers)
                .filter(control -> !(control.feature() == Feature.MUTE && model.mutesByVolume())).toList();
    }

    static boolean covers(Control control) {
        return control.isReadable() && control.isWritable() && !control.setting().isMomentary()
                && !NO_SETTINGS.contains(control.feature()) && !mayCutTheConnection(control.feature());
    }

    static boolean mayCutTheConnection(Feature feature) {
        return CONNECTION.contains(feature);
    }

    static boolean isPlace(Feature feature) {
        return PLACE.contains(feature);
    }
}
