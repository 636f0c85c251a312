package org.openhab.binding.prodisplay.internal;

import java.util.List;

import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Model;

/** Every model of the catalogue, or with {@code -Dmodel=TYPE} only that one. */
public final class ModelsUnderTest {
    private ModelsUnderTest() {
    }

    public static List<Model> all() {
        String chosen = System.getProperty("model", "");
        return chosen.isEmpty() ? Makers.catalogue().all() : List.of(Makers.catalogue().byId(chosen));
    }
}
