package org.openhab.binding.prodisplay.internal.scan;

import java.util.Map;
import java.util.OptionalInt;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Model;

/**
 * A display that a scan found.
 *
 * @param model null if it answers but cannot be identified; the properties then hold the name that it gave, if any
 * @param otherBaudRate the rate at which it answered, if that is not the bridge's
 */
@NonNullByDefault
public record Finding(int displayId, @Nullable Model model, Map<String, String> properties, OptionalInt otherBaudRate) {
    public Finding(int displayId, @Nullable Model model, Map<String, String> properties) {
        this(displayId, model, properties, OptionalInt.empty());
    }

    public Finding {
        properties = Map.copyOf(properties);
    }
}
