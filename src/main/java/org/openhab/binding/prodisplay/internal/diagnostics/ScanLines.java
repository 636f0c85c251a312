package org.openhab.binding.prodisplay.internal.diagnostics;

import java.util.List;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.problem.Printable;
import org.openhab.binding.prodisplay.internal.scan.Finding;

/** Writes what a scan found. */
@NonNullByDefault
public final class ScanLines {
    private static final String NO_NAME = "answers, but is not identified. It may be in standby: switch it on and "
            + "scan again.";

    private static final List<String> DETAILS = List.of(Property.MODEL, Property.FIRMWARE, Property.SERIAL_NUMBER,
            Property.MAC_ADDRESS);

    private ScanLines() {
    }

    /** {@code ID TYPE details}, where the type of a display that is not identified is {@code unknown}. */
    public static String of(String chainName, Finding finding) {
        String place = chainName
                + (finding.otherBaudRate().isPresent() ? " at " + finding.otherBaudRate().getAsInt() + " baud" : "");
        Model model = finding.model();
        if (model == null) {
            return finding.displayId() + " unknown at " + Printable.of(place) + ", " + unidentified(finding);
        }
        return finding.displayId() + " " + model.id() + " at " + Printable.of(place)
                + DETAILS.stream().filter(finding.properties()::containsKey)
                        .map(name -> ", " + name + " " + finding.properties().get(name)).collect(Collectors.joining());
    }

    /** Goes after "Display 3". */
    public static String unidentified(Finding finding) {
        String name = finding.properties().get(Property.MODEL);
        return name == null ? NO_NAME : "names itself " + name + ", which no Thing type is made for.";
    }

    public static String nothingFound(boolean overLan) {
        return "No display found. Check " + (overLan ? "the address, the port" : "the cable, the baud rate")
                + ", the ids, and the control port in the menu of the display. Some displays are silent in standby.";
    }
}
