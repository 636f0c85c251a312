package org.openhab.binding.prodisplay.internal;

import java.util.List;
import java.util.stream.Stream;

import org.junit.jupiter.params.provider.Arguments;
import org.openhab.binding.prodisplay.internal.maker.Catalogue;
import org.openhab.binding.prodisplay.internal.model.Model;

/** Every model of the catalogue, or with {@code -Dmodel=TYPE} only that one. */
public final class ModelsUnderTest {
    private ModelsUnderTest() {
    }

    public static List<Model> all() {
        String chosen = System.getProperty("model", "");
        return chosen.isEmpty() ? Catalogue.all() : List.of(Catalogue.byId(chosen));
    }

    /**
     * Each pair of an actual and another, configured, model, that does not run on it, of which at least one is under
     * test.
     */
    public static Stream<Arguments> pairs() {
        return Catalogue.all().stream()
                .flatMap(actual -> Catalogue.all().stream()
                        .filter(other -> !other.equals(actual) && !other.runsOn(actual)
                                && (all().contains(actual) || all().contains(other)))
                        .map(configured -> Arguments.of(actual, configured)));
    }
}
