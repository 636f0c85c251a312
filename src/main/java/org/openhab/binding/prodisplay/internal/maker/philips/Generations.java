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
import org.openhab.binding.prodisplay.internal.model.table.PropertyDecoders;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** Adapts the table, which is that of SICP 2.10, to the version that one display speaks. */
@NonNullByDefault
final class Generations implements Dialect {
    static final Request VERSION_READ = Request.get(0xA2, 0x00);
    static final Request FIRMWARE_READ = Request.get(0xA1, 0x01);
    private static final Request ANDROID_FIRMWARE_READ = Request.get(0xA1, 0x03);

    /** Anchored, because a late reply about the platform, such as "Eagle 1.3", has the same opcode. */
    private static final Pattern VERSION = Pattern.compile("(?i)(?:SICP)?[ _:-]*(?:V[a-z]*[. ]*)?(\\d)\\.(\\d)(\\d?)");

    // Versions, in hundredths
    private static final int UNKNOWN = 0;
    private static final int ONE_STANDBY = 160;
    private static final int NEW_CODES = 188;
    private static final int ECO_MODE = 200;
    private static final int BEZELS = 203;
    private static final int BEZEL_SIDES = 204;
    private static final int INPUT_LIST = 205;
    /** It brought the remote keys and two kinds of factory reset, and turned the eco mode round. */
    private static final int TABLE = 210;

    private static final Request POWER_OFF = Request.set(0x18, 0x01);
    /** Before 1.6 this is standby, and 01 a deep sleep. */
    private static final int OLD_STANDBY = 0x03;
    private static final Request INPUT_READ = Request.get(0xAD);
    private static final int GET_SCHEDULE = 0x5B;
    private static final int SCHEDULE_WITHOUT_TAG = 7;

    private final FrameLayout layout = new FrameLayout();
    private int version = UNKNOWN;
    /** The last report of the input, in which its playlist follows. */
    private Bytes showing = Bytes.EMPTY;

    @Override
    public CompletableFuture<Outcome> send(Request request, Sender wire) {
        Sender framed = each -> layout.send(each, wire);
        if (POWER_OFF.equals(request)) {
            return layout.whenSettled(wire, () -> layout.isBare() ? switchOff(framed) : framed.send(request));
        }
        if (FIRMWARE_READ.equals(request)) {
            // That is the scaler's, which some Android displays do not have.
            return framed.send(request)
                    .thenCompose(firmware -> firmware.isRefusal()
                            || firmware.isReport() && PropertyDecoders.text(firmware.data()) == null
                                    ? framed.send(ANDROID_FIRMWARE_READ)
                                    : completedFuture(firmware));
        }
        return switch (request.opcode()) {
            case 0x19 -> framed.send(request).thenApply(this::withOneStandby);
            case 0xAC -> withVersion(request, framed, known -> selectInput(request, known, framed));
            case 0xAD ->
                withVersion(request, framed, known -> framed.send(request).thenApply(input -> current(input, known)));
            // The locks had other layouts, and the rest holds input codes that no source gives for older versions.
            case 0x1A, 0x1B, 0x1C, 0x1D, 0x84, 0x85, GET_SCHEDULE ->
                since(NEW_CODES, request, framed, () -> framed.send(request));
            case 0x5A -> since(NEW_CODES, request, framed, () -> writeSchedule(request, framed));
            case 0x63, 0x64 -> since(ECO_MODE, request, framed,
                    () -> version < TABLE ? sendOlderEcoMode(request, framed) : framed.send(request));
            case 0x5E, 0x5F, 0x67, 0x68 -> since(BEZELS, request, framed,
                    () -> version < BEZEL_SIDES ? sendWithoutSide(request, framed) : framed.send(request));
            case 0xAB -> since(INPUT_LIST, request, framed, () -> framed.send(request));
            // The opcode of the keys was reserved for color calibration.
            case 0xFE -> since(TABLE, request, framed, () -> framed.send(request));
            case 0x56 -> learnVersion(framed).thenCompose(told -> told.isMiss() ? completedFuture(told)
                    : framed.send(version < TABLE ? Request.set(request.opcode()) : request));
            default -> framed.send(request);
        };
    }

    /** There 00 is the low-power standby, and 01 the normal one. */
    private static CompletableFuture<Outcome> sendOlderEcoMode(Request request, Sender framed) {
        return request.isRead()
                ? framed.send(request).thenApply(mode -> mode.isReport() ? Outcome.report(inverted(mode.data())) : mode)
                : framed.send(Request.set(request.opcode(), inverted(request.data())));
    }

    private static Bytes inverted(Bytes flag) {
        return Bytes.of(flag.at(0) ^ 1);
    }

    private static CompletableFuture<Outcome> sendWithoutSide(Request request, Sender framed) {
        return framed.send(new Request(request.kind(), request.opcode(), request.data().from(1))).thenApply(
                width -> width.isReport() ? Outcome.report(request.data().slice(0, 1).plus(width.data())) : width);
    }

    private CompletableFuture<Outcome> switchOff(Sender framed) {
        return withVersion(POWER_OFF, framed,
                known -> framed.send(known < ONE_STANDBY ? Request.set(POWER_OFF.opcode(), OLD_STANDBY) : POWER_OFF));
    }

    /** By the layout, since a display in standby need not tell its version. */
    private Outcome withOneStandby(Outcome power) {
        return layout.isBare() && power.equals(Outcome.report(Bytes.of(OLD_STANDBY))) ? Outcome.report(POWER_OFF.data())
                : power;
    }

    private CompletableFuture<Outcome> selectInput(Request request, int known, Sender framed) {
        if (known >= NEW_CODES) {
            // Choosing the input that is showing must not end its playlist.
            boolean stays = showing.size() > 1 && showing.at(0) == request.data().at(0);
            return framed
                    .send(stays ? Request.set(request.opcode(), request.data().with(1, showing.slice(1, 2))) : request);
        }
        Optional<Bytes> data = OldInputs.selection(request.data().at(0), known);
        return data.isPresent() ? framed.send(Request.set(request.opcode(), data.get()))
                : Dialect.lacking(request, "this display's version of SICP has no such input");
    }

    /** The report of the input with the table's code first. */
    private Outcome current(Outcome input, int known) {
        Bytes data = input.data();
        if (!input.isReport() || known >= NEW_CODES && data.at(0) != OldInputs.SOURCE_FOLLOWS) {
            showing = input.isReport() ? data : Bytes.EMPTY;
            return input;
        }
        if (data.size() < 2) {
            return Outcome.report(Bytes.of(OldInputs.SOURCE_FOLLOWS));
        }
        return Outcome.report(Bytes.of(known >= NEW_CODES ? data.at(1) : OldInputs.codeOf(data.at(1), known)));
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

    private CompletableFuture<Outcome> since(int first, Request request, Sender framed,
            Supplier<CompletableFuture<Outcome>> step) {
        return withVersion(request, framed,
                known -> known >= first ? step.get()
                        : Dialect.lacking(request, "it takes SICP %d.%02d, and this display %s".formatted(first / 100,
                                first % 100, version == UNKNOWN ? "does not tell its version" : "is older")));
    }

    private CompletableFuture<Outcome> withVersion(Request request, Sender framed,
            IntFunction<CompletableFuture<Outcome>> step) {
        return learnVersion(framed).thenCompose(told -> version != UNKNOWN ? step.apply(version)
                : told.isMiss() ? completedFuture(told) : withoutVersion(request, framed, step));
    }

    /** Ends with a miss only if the version is still to be learnt. */
    private CompletableFuture<Outcome> learnVersion(Sender framed) {
        return version != UNKNOWN ? completedFuture(Outcome.SENT) : framed.send(VERSION_READ).thenApply(outcome -> {
            version = outcome.isReport() ? parse(outcome.data().text()) : UNKNOWN;
            return outcome;
        });
    }

    /** An input report in the new form shows 1.88 at least. That is not kept, since the version may yet be told. */
    private static CompletableFuture<Outcome> withoutVersion(Request request, Sender framed,
            IntFunction<CompletableFuture<Outcome>> step) {
        return framed.send(INPUT_READ).thenCompose(input -> {
            if (!input.isReport()) {
                return completedFuture(input);
            }
            return input.data().at(0) < OldInputs.SOURCE_FOLLOWS ? step.apply(NEW_CODES)
                    : Dialect.lacking(request,
                            "this display does not tell its version of SICP, on which the codes depend");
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
