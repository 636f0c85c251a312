package org.openhab.binding.prodisplay.internal.maker.sharp;

import static org.openhab.binding.prodisplay.internal.protocol.sharp.SharpProtocol.opcode;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Dialect;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.protocol.Coding;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.sharp.SharpProtocol;

/**
 * Tells a monitor from a television before any write but that of the power, since one's "sound on" toggles the other's
 * mute. It also puts the two scales of the volume and the backlight into percent.
 */
@NonNullByDefault
final class SharpDialect implements Dialect {
    static final Request NAME_READ = Request.get(opcode("INF1"), SharpProtocol.ASKS_FOR_TEXT);

    private static final int POWER = opcode("POWR");
    private static final int VOLUME = opcode("VOLM");
    private static final Request ON = Request.set(POWER, Coding.FOUR_DIGITS.write(1));
    private static final Request OFF = Request.set(POWER, Coding.FOUR_DIGITS.write(0));
    private static final Request STANDBY_MODE_READ = Request.get(opcode("STBM"));
    private static final int LOW_POWER = 1;
    /** The one series whose manual is known to give the volume up to 100. */
    private static final Pattern LOUD_SERIES = Pattern.compile("PN-L\\d\\d2B");

    private enum Kind {
        UNKNOWN,
        MONITOR,
        TELEVISION
    }

    private final Map<Integer, Scale> scales;
    private Kind kind = Kind.UNKNOWN;

    SharpDialect(boolean levelsTo100) {
        scales = Map.of(VOLUME, new Scale(levelsTo100), opcode("VLMP"), new Scale(levelsTo100));
    }

    @Override
    public CompletableFuture<Outcome> send(Request request, Sender wire) {
        if (request.isRead() && request.opcode() == POWER || SharpProtocol.isVerbatim(request)) {
            return wire.send(request);
        }
        if (kind == Kind.UNKNOWN && ON.equals(request)) {
            // In standby a display may not tell what it is.
            return wire.send(request).thenCompose(outcome -> outcome.isRefusal() ? Television.send(request, wire)
                    : CompletableFuture.completedFuture(outcome));
        }
        if (kind == Kind.UNKNOWN) {
            return identify(wire).thenCompose(
                    last -> kind == Kind.UNKNOWN ? CompletableFuture.completedFuture(last) : send(request, wire));
        }
        if (kind == Kind.MONITOR && Television.isOwnInput(request)) {
            return Dialect.lacking(request, "only a Sharp television has HDMI4");
        }
        if (kind == Kind.MONITOR && OFF.equals(request)) {
            return switchOff(wire);
        }
        Sender spoken = kind == Kind.TELEVISION ? each -> Television.send(each, wire) : wire;
        Scale scale = scales.get(request.opcode());
        return scale == null ? spoken.send(request) : scale.send(request, spoken);
    }

    /** A monitor that refuses the read has no low-power standby. */
    private static CompletableFuture<Outcome> switchOff(Sender wire) {
        return wire.send(STANDBY_MODE_READ).thenCompose(mode -> {
            if (mode.isReport() && Coding.FOUR_DIGITS.read(mode.data()).orElse(0) == LOW_POWER) {
                throw new DisplayException(
                        "this display could not be switched on again. Set STANDBY MODE to STANDARD in its menu");
            }
            return mode.isMiss() ? CompletableFuture.completedFuture(mode) : wire.send(OFF);
        });
    }

    /** Ends with the miss or the refusal that left the kind unknown. */
    private CompletableFuture<Outcome> identify(Sender wire) {
        return wire.send(NAME_READ).thenCompose(name -> {
            if (name.isReport() && name.data().text().matches(".*[A-Z]-?[A-Z0-9].*\\d.*")) {
                kind = Kind.MONITOR;
                if (LOUD_SERIES.matcher(name.data().text()).find()) {
                    Objects.requireNonNull(scales.get(VOLUME)).reaches100();
                }
            }
            return kind != Kind.UNKNOWN || name.isMiss() ? CompletableFuture.completedFuture(name)
                    : ask(wire, Television.WAKE_READ, Kind.TELEVISION).thenCompose(
                            wakes -> wakes.isRefusal() ? ask(wire, Request.get(opcode("INPS")), Kind.MONITOR)
                                    : CompletableFuture.completedFuture(wakes));
        });
    }

    /** Twice, because a bare number may be a late reply to something else. */
    private CompletableFuture<Outcome> ask(Sender wire, Request read, Kind ofThoseThatKnowIt) {
        return wire.send(read)
                .thenCompose(first -> first.isReport() ? wire.send(read) : CompletableFuture.completedFuture(first))
                .thenApply(outcome -> {
                    kind = outcome.isReport() ? ofThoseThatKnowIt : kind;
                    return outcome;
                });
    }
}
