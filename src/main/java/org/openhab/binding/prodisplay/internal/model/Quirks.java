package org.openhab.binding.prodisplay.internal.model;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * The points on which a model's sources disagree, and which a model file can switch to the other reading.
 *
 * @param byName each takes the built-in model, before any other correction, and returns it with that point switched
 */
@NonNullByDefault
public record Quirks(Map<String, UnaryOperator<Model>> byName) implements Capability {
    public static final String WALL_ROWS_FIRST = "wall-rows-first";
    public static final String WALL_ROW_OF_10 = "wall-row-of-10";

    /** For a model with one variant and one quirk. */
    public static Quirks only(String name, Supplier<Variant> switched) {
        return new Quirks(Map.of(name, model -> new Model(model.id(), model.vendor(), model.label(),
                model.description(), model.traits(), model.alsoRunsOn(), List.of(switched.get()))));
    }
}
