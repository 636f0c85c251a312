package org.openhab.binding.prodisplay.internal.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/**
 * Marks a model that comes from a file.
 *
 * @param parent the model that it extends
 * @param identity for each read of the file's own signature, a report that fits
 */
@NonNullByDefault
public record Origin(String file, Optional<Model> parent, Map<Request, Bytes> identity) implements Capability {
    /** The model, then the one that it extends, and so on. */
    public static List<Model> lineage(Model model) {
        return Stream.concat(Stream.of(model), model.capability(Origin.class).flatMap(Origin::parent).stream()
                .flatMap(parent -> lineage(parent).stream())).toList();
    }

    /** Whether the model has this id, or extends one that has. */
    public static boolean descendsFrom(Model model, String id) {
        return lineage(model).stream().anyMatch(each -> each.id().equals(id));
    }
}
