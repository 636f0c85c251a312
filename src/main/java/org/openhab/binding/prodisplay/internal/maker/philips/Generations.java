package org.openhab.binding.prodisplay.internal.maker.philips;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Dialect;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** Adapts the table, which is that of SICP 2.03 and later, to the version that one display speaks. */
@NonNullByDefault
final class Generations implements Dialect {
    static final Request VERSION_READ = Request.get(0xA2, 0x00);

    /** Anchored, because a late reply about the platform, such as "Eagle 1.3", has the same opcode. */
    private static final Pattern VERSION = Pattern.compile("(?i)(?:SICP)?[ _:-]*(?:V[a-z]*[. ]*)?(\\d)\\.(\\d)(\\d?)");

    // Versions, in hundredths
    private static final int UNKNOWN = 0;
    private static final int ONE_STANDBY = 160;
    private static final int NEW_CODES = 188;
    private static final int REMOTE_KEYS = 210;

    private static final Request POWER_OFF = Request.set(0x18, 0x01);
    /** Before 1.6 this is standby, and 01 a deep sleep. */
    private static final int OLD_STANDBY = 0x03;
    private static final Request INPUT_READ = Request.get(0xAD);
    private static final int GET_SCHEDULE = 0x5B;
    private static final int SCHEDULE_WITHOUT_TAG = 7;

    private final FrameLayout layout = new FrameLayout();
    private int version = UNKNOWN;

    @Override
    public CompletableFuture<Outcome> send(Request request, Sender wire) {
        Sender framed = each -> layout.send(each, wire);
        if (POWER_OFF.equals(request)) {
            return layout.whenSettled(wire, () -> layout.isBare() ? switchOff(framed) : framed.send(request));
        }
        return switch (request.opcode()) {
            case 0x19 -> framed.send(request).thenApply(this::withOneStandby);
            case 0xAC -> withVersion(framed, known -> selectInput(request, known, framed));
            case 0xAD -> withVersion(framed, known -> framed.send(request).thenApply(input -> current(input, known)));
            // The locks had other layouts, and the rest holds input codes that no source gives for older versions.
            case 0x1A, 0x1B, 0x1C, 0x1D, 0x84, 0x85, GET_SCHEDULE ->
                since(NEW_CODES, framed, () -> framed.send(request));
            case 0x5A -> since(NEW_CODES, framed, () -> writeSchedule(request, framed));
            // The opcode of the keys was reserved for color calibration.
            case 0xFE -> since(REMOTE_KEYS, framed, () -> framed.send(request));
            default -> framed.send(request);
        };
    }

    private CompletableFuture<Outcome> switchOff(Sender framed) {
        return withVersion(framed,
                known -> framed.send(known < ONE_STANDBY ? Request.set(POWER_OFF.opcode(), OLD_STANDBY) : POWER_OFF));
    }

    /** By the layout, since a display in standby need not tell its version. */
    private Outcome withOneStandby(Outcome power) {
        return layout.isBare() && power.equals(Outcome.report(Bytes.of(OLD_STANDBY))) ? Outcome.report(POWER_OFF.data())
                : power;
    }

    private static CompletableFuture<Outcome> selectInput(Request request, int version, Sender framed) {
        if (version >= NEW_CODES) {
            return framed.send(request);
        }
        Optional<Bytes> data = OldInputs.selection(request.data().at(0), version);
        return data.isPresent() ? framed.send(Request.set(request.opcode(), data.get()))
                : completedFuture(Outcome.REFUSED);
    }

    /** The report of the input with the table's code first. */
    private static Outcome current(Outcome input, int version) {
        Bytes data = input.data();
        if (!input.isReport() || version >= NEW_CODES && data.at(0) != OldInputs.SOURCE_FOLLOWS) {
            return input;
        }
        if (data.size() < 2) {
            return Outcome.report(Bytes.of(OldInputs.SOURCE_FOLLOWS));
        }
        return Outcome.report(Bytes.of(version >= NEW_CODES ? data.at(1) : OldInputs.codeOf(data.at(1), version)));
    }

    /** Only some platforms have a playlist tag at the end of a schedule. It stays as it is. */
    private static CompletableFuture<Outcome> writeSchedule(Request request, Sender framed) {
        return framed.send(Request.get(GET_SCHEDULE, request.data().at(0) >> 4)).thenCompose(held -> {
            if (!held.isReport()) {
                return completedFuture(held);
            }
            Bytes tag = held.data().from(Math.min(SCHEDULE_WITHOUT_TAG, held.data().size()));
            return framed
                    .send(Request.set(request.opcode(), request.data().plus(tag.slice(0, Math.min(1, tag.size())))));
        });
    }

    private CompletableFuture<Outcome> since(int first, Sender framed, Supplier<CompletableFuture<Outcome>> step) {
        return withVersion(framed, known -> known >= first ? step.get() : completedFuture(Outcome.REFUSED));
    }

    private CompletableFuture<Outcome> withVersion(Sender framed, IntFunction<CompletableFuture<Outcome>> step) {
        if (version != UNKNOWN) {
            return step.apply(version);
        }
        return framed.send(VERSION_READ).thenCompose(outcome -> {
            version = outcome.isReport() ? parse(outcome.data().text()) : UNKNOWN;
            if (version != UNKNOWN) {
                return step.apply(version);
            }
            return outcome.isMiss() ? completedFuture(outcome) : withoutVersion(framed, step);
        });
    }

    /** An input report in the new form shows 1.88 at least. That is not kept, since the version may yet be told. */
    private static CompletableFuture<Outcome> withoutVersion(Sender framed,
            IntFunction<CompletableFuture<Outcome>> step) {
        return framed.send(INPUT_READ).thenCompose(input -> {
            if (!input.isReport()) {
                return completedFuture(input);
            }
            return input.data().at(0) < OldInputs.SOURCE_FOLLOWS ? step.apply(NEW_CODES)
                    : completedFuture(Outcome.REFUSED);
        });
    }

    /** 1.6 comes before 1.88, so the digits are decimals. */
    private static int parse(String text) {
        Matcher digits = VERSION.matcher(text);
        return digits.lookingAt()
                ? Integer.parseInt((digits.group(1) + digits.group(2) + digits.group(3) + "0").substring(0, 3))
                : UNKNOWN;
    }
}
