package org.openhab.binding.prodisplay.internal.diagnostics;

import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.display.Chain;
import org.openhab.binding.prodisplay.internal.display.Display;
import org.openhab.binding.prodisplay.internal.line.LineEvent;
import org.openhab.binding.prodisplay.internal.model.Catalogue;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Reply;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** Writes what happened on a wire as hex with its meaning. */
@NonNullByDefault
public final class Trace {

    private Trace() {
    }

    /** @param origin the moment that is shown as 0 s */
    public static String line(Chain chain, LineEvent event, Instant origin) {
        Optional<Model> model = chain.displays().stream().filter(display -> display.id() == event.displayId())
                .map(Display::model).findFirst();
        return line(chain.catalogue(), model.orElse(null), event, origin);
    }

    /** @param model null if it is not known */
    public static String line(Catalogue catalogue, @Nullable Model model, LineEvent event, Instant origin) {
        String sign = switch (event.kind()) {
            case SENT -> ">";
            case REPLY, INTERIM -> "<";
            case STRAY, NOTIFICATION, DAMAGED -> "?";
            case TIMEOUT -> "!";
        };
        String id = event.displayId() == Reply.UNKNOWN_SENDER ? "-" : Integer.toString(event.displayId());
        return String.format(Locale.ROOT, "%8.3f %s %s  %-32s  %s",
                Duration.between(origin, event.at()).toMillis() / 1000.0, sign, id, event.frame(),
                meaning(new Meanings(catalogue, event.protocol(), model), event));
    }

    private static String meaning(Meanings meanings, LineEvent event) {
        Request request = event.request();
        Reply reply = event.reply();
        if (request == null) {
            return reply == null ? "damaged" : "answers no open request";
        }
        if (event.kind() == LineEvent.Kind.INTERIM) {
            return "the reply will follow";
        }
        if (reply == null) {
            return (event.kind() == LineEvent.Kind.TIMEOUT ? "no answer to " : "") + meanings.of(request);
        }
        return meanings.of(request,
                Objects.requireNonNullElse(reply.protocol().match(request, reply), Outcome.report(reply.data())));
    }
}
