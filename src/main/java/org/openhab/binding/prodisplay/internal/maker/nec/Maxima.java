package org.openhab.binding.prodisplay.internal.maker.nec;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.ItemType;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.protocol.Coding;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** Holds the levels of one display to the maximum that it gives in each reply, which differs between models. */
@NonNullByDefault
final class Maxima {

    private static final int PERCENT = 100;
    private static final int MAXIMUM = 2;

    private final Map<Integer, Integer> known = new HashMap<>();

    CompletableFuture<Outcome> read(Request read, Channel channel, Wire wire) {
        return wire.read(read, report -> {
            int maximum = Coding.WORD.read(report.data().from(MAXIMUM)).orElseThrow();
            known.put(read.opcode(), maximum);
            return completedFuture(isScaled(channel, maximum)
                    ? Wire.withValue(report, Math.min(0xFFFF, scale(Wire.valueIn(report), maximum, PERCENT)))
                    : report);
        });
    }

    CompletableFuture<Outcome> write(Request write, Channel channel, Wire wire) {
        Integer maximum = known.get(write.opcode());
        if (maximum == null) {
            return read(Request.get(write.opcode()), channel, wire).thenCompose(
                    outcome -> outcome.isReport() ? write(write, channel, wire) : completedFuture(outcome));
        }
        int value = Coding.WORD.read(write.data()).orElseThrow();
        if (isScaled(channel, maximum)) {
            return wire.send(Wire.set(write.opcode(), scale(value, PERCENT, maximum)));
        }
        if (maximum > 0 && value > maximum) {
            // It may depend on the input or the picture mode, so the next command asks again.
            known.remove(write.opcode());
            return CompletableFuture
                    .failedFuture(new DisplayException("this display's " + channel.id() + " ends at " + maximum));
        }
        return wire.send(write);
    }

    /** FFFF is what a display gives where it has no maximum to tell. */
    private static boolean isScaled(Channel channel, int maximum) {
        return channel.itemType() == ItemType.DIMMER && maximum > PERCENT && maximum < 0xFFFF;
    }

    private static int scale(int value, int from, int to) {
        return (value * to + from / 2) / from;
    }
}
