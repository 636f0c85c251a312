package org.openhab.binding.prodisplay.internal.model.procedure;

import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Capability;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Procedure;

/** Gives a display its place in a video wall, on a model for which {@link Tiling} alone does not. */
@NonNullByDefault
public interface WallLayout extends Capability {

    /** @param place the values of the tiling channels */
    Procedure<?> layOut(Model model, Map<Channel, String> place);

    static Procedure<?> place(Model model, Map<Channel, String> place) {
        return model.capability(WallLayout.class).orElseGet(() -> Tiling::of).layOut(model, place);
    }
}
