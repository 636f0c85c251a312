package org.openhab.binding.prodisplay.tool.simulator.firmware;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The picture settings that each picture mode keeps for itself. */
@NonNullByDefault
final class PicturePresets {
    private final Cell mode;
    private final List<Cell> linked;
    private final Map<Integer, int[]> remembered = new HashMap<>();
    private int shownMode;

    PicturePresets(Cell mode, List<Cell> linked) {
        this.mode = mode;
        this.linked = linked;
        shownMode = mode.get();
    }

    void modeChanged() {
        remembered.put(shownMode, linked.stream().mapToInt(Cell::get).toArray());
        shownMode = mode.get();
        int[] values = remembered.get(shownMode);
        for (int i = 0; i < linked.size(); i++) {
            linked.get(i).set(values == null ? factoryValue(linked.get(i)) : values[i]);
        }
    }

    void forget() {
        remembered.clear();
    }

    /** The manuals give no values, so each mode simply lies a twentieth of the range from the one before. */
    private int factoryValue(Cell cell) {
        return cell.factoryValue() + (shownMode - mode.factoryValue()) * cell.max() / 20;
    }
}
