package org.openhab.binding.prodisplay.internal.maker.nec;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.EnumSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.value.FaultList;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.nec.Opcodes;

/** Reads the measurements of one display that take more than a request, or hold more than their value. */
@NonNullByDefault
final class Sensors {

    static final int TEMPERATURE = 0x0279;
    static final int TIMING_REPORT = Opcodes.COMMAND | 0x07;
    static final int DIAGNOSIS = Opcodes.COMMAND | 0xB1;
    /** The bits of the timing report's status for "out of range or no signal", and "unstable". */
    static final int NO_SIGNAL = 0x80;
    static final int UNSTABLE = 0x40;

    private static final int SELECTED_SENSOR = 0x0278;
    private static final int FIRST_SENSOR = 1;
    private static final int MINUTES_PER_HALF_HOUR = 30;

    private Sensors() {
    }

    /** Selects the first sensor only if another is selected, and then selects that one again. */
    static CompletableFuture<Outcome> temperature(Wire wire) {
        Request read = Request.get(TEMPERATURE);
        return wire.send(Request.get(SELECTED_SENSOR)).thenCompose(selector -> {
            if (!selector.isReport() && !Wire.isLacking(selector)) {
                return completedFuture(selector);
            }
            int before = Wire.valueIn(selector);
            if (before == FIRST_SENSOR) {
                return wire.send(read);
            }
            return wire.send(Wire.set(SELECTED_SENSOR, FIRST_SENSOR))
                    .thenCompose(selected -> selected.isAccepted() ? wire.send(read) : completedFuture(selected))
                    .thenCompose(outcome -> before == 0 ? completedFuture(outcome)
                            : wire.send(Wire.set(SELECTED_SENSOR, before)).thenApply(restored -> outcome));
        });
    }

    /** Without the polarities and frequencies, which change while the signal stays. */
    static CompletableFuture<Outcome> signal(Wire wire) {
        return wire.ask(Request.get(TIMING_REPORT))
                .thenApply(outcome -> outcome.isReport() && !outcome.data().isEmpty()
                        ? Outcome.report(Bytes.of(outcome.data().at(0) & (NO_SIGNAL | UNSTABLE)))
                        : outcome);
    }

    static CompletableFuture<Outcome> operatingTime(Wire wire) {
        Request readHigh = Request.get(OperatingTime.HIGH_WORD);
        return wire.ask(readHigh).thenCompose(high -> {
            if (Wire.isLacking(high)) {
                return wire.read(Request.get(OperatingTime.HALF_HOURS), halves -> completedFuture(
                        OperatingTime.report(halves, (long) Wire.valueIn(halves) * MINUTES_PER_HALF_HOUR)));
            }
            // A low word of 0 has just carried into the high one, perhaps after that was read.
            return !high.isReport() ? completedFuture(high)
                    : wire.read(Request.get(OperatingTime.LOW_WORD),
                            low -> Wire.valueIn(low) == 0 ? wire.read(readHigh, again -> minutes(again, low))
                                    : minutes(high, low));
        });
    }

    /** No signal (B0) and a log that is filling up (D0) are in the list too, but are no faults of the display. */
    static @Nullable Set<FaultList.Kind> faults(Bytes codes) {
        Set<FaultList.Kind> faults = EnumSet.noneOf(FaultList.Kind.class);
        IntStream.range(0, codes.size()).map(codes::at).filter(code -> code != 0 && code != 0xB0 && code != 0xD0)
                .forEach(code -> faults.add(switch (code >> 4) {
                    case 0x7 -> FaultList.Kind.POWER_SUPPLY;
                    case 0x8 -> FaultList.Kind.FAN;
                    case 0x9 -> FaultList.Kind.BACKLIGHT;
                    case 0xA -> FaultList.Kind.TEMPERATURE;
                    default -> FaultList.Kind.OTHER;
                }));
        return codes.isEmpty() ? null : faults;
    }

    private static CompletableFuture<Outcome> minutes(Outcome high, Outcome low) {
        return completedFuture(OperatingTime.report(low, (long) Wire.valueIn(high) << Short.SIZE | Wire.valueIn(low)));
    }
}
