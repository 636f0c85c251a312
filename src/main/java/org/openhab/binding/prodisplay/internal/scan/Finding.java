package org.openhab.binding.prodisplay.internal.scan;

import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Model;

/**
 * A display that a scan found.
 *
 * @param model null if it answers but cannot be identified; the properties then hold the name that it gave, if any
 */
@NonNullByDefault
public record Finding(int displayId, @Nullable Model model, Map<String, String> properties) {

    public Finding {
        properties = Map.copyOf(properties);
    }
}
