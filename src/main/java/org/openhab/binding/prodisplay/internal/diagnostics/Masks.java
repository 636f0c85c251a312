package org.openhab.binding.prodisplay.internal.diagnostics;

import java.util.List;
import java.util.Set;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Catalogue;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** Keeps what identifies a display or its network out of a report. */
@NonNullByDefault
final class Masks {
    static final String MASKED = "(masked)";

    /** Any other property is private, also one that is added later. */
    private static final Set<String> PUBLIC = Set.of(Property.MODEL, Property.BRAND, Property.FIRMWARE,
            Property.LAN_FIRMWARE, Property.PROTOCOL, Property.INPUTS);

    private Masks() {
    }

    static String inPlaceOf(Bytes hidden) {
        return "XX ".repeat(hidden.size()).strip();
    }

    /** Whether the reply may hold something private, as it also may if it is a late one to a like read. */
    static boolean hides(Catalogue catalogue, Protocol protocol, Request read, Outcome outcome) {
        if (!outcome.isReport() || protocol.resemblesRefusal(outcome)) {
            return false;
        }
        List<Model> models = catalogue.known().stream().flatMap(model -> model.speaking(protocol).stream()).toList();
        if (models.stream().flatMap(model -> model.controls().stream())
                .filter(control -> control.channel().has(Channel.Trait.PRIVATE))
                .anyMatch(control -> read.equals(control.setting().read()))) {
            return true;
        }
        List<Property> alike = models.stream().flatMap(model -> model.table().properties().stream()).filter(
                property -> protocol.opcodeText(property.read().opcode()).equals(protocol.opcodeText(read.opcode())))
                .toList();
        boolean knownToBePublic = alike.stream().anyMatch(property -> PUBLIC.contains(property.name())
                && property.read().equals(read) && property.valueIn(outcome) != null);
        return !knownToBePublic && alike.stream().anyMatch(property -> !PUBLIC.contains(property.name()));
    }
}
