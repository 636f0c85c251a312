package org.openhab.binding.prodisplay.internal.console;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Bounds;
import org.openhab.core.thing.Thing;

/** The verbs of the console command, and the Things that each takes. */
@NonNullByDefault
enum Verb {
    LIST("", "lists the bridges, displays and groups", 0, 0),
    SCAN("<bridge> [<ids>]", "looks for displays, such as at ids 1-16", 1, 2),
    GET("<display or group> [<channel> ...]", "reads channels, by default all", 1, Integer.MAX_VALUE),
    SET("<display or group> <channel> <value> [...]", "sets channels and shows them as confirmed", 2,
            Integer.MAX_VALUE),
    INVENTORY("[<group>]", "lists model, serial number, firmware and hours as CSV", 0, 1),
    CHECK("[<group>]", "lists what is unreachable, has a fault or differs from the backup \"standard\"", 0, 1),
    BACKUP("<display> [<new file>]", "shows the settings and schedules, or saves them", 1, 2),
    DIFF("<display> <file>", "shows the settings that differ from a backup", 2, 2),
    RESTORE("<display> <file>", "writes the settings that differ from a backup", 2, 2),
    STATS("[<thing>]", "shows line load, round trips, time-outs and refresh times", 0, 1),
    TRACE("<thing>", "shows the latest frames as hex with their meaning", 1, 1),
    REPORT("<display> | <bridge> <id>", "dumps what a display answers, masked for a bug report", 1, 2);

    private final String arguments;
    private final String description;
    private final Bounds argumentCount;

    Verb(String arguments, String description, int fewest, int most) {
        this.arguments = arguments;
        this.description = description;
        argumentCount = new Bounds(fewest, most);
    }

    static Optional<Verb> named(String word) {
        return Stream.of(values()).filter(verb -> verb.word().equalsIgnoreCase(word)).findFirst();
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    String syntax() {
        return (word() + " " + arguments).strip();
    }

    String description() {
        return description;
    }

    boolean takes(int count) {
        return argumentCount.contains(count);
    }

    boolean takes(Thing thing) {
        return switch (this) {
            case LIST -> false;
            case SCAN -> Things.isBridge(thing);
            case GET, SET -> Things.isDisplay(thing) || Things.isGroup(thing);
            case INVENTORY, CHECK -> Things.isGroup(thing);
            case BACKUP, DIFF, RESTORE -> Things.isDisplay(thing);
            default -> Things.isBridge(thing) || Things.isDisplay(thing);
        };
    }

    Thing thing(Things things, String name) {
        return things.named(name, this::takes, switch (this) {
            case SCAN -> "bridge";
            case GET, SET -> "display or group";
            case INVENTORY, CHECK -> "group";
            case BACKUP, DIFF, RESTORE -> "display";
            default -> "Thing";
        });
    }
}
