package org.openhab.binding.prodisplay.internal.maker.nec;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.List;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Coding;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** Finds the locks of the keypad and of the remote control, which a PN-ME has under other parameters and codes. */
@NonNullByDefault
final class Locks {
    static final int KEYPAD = 0x00FB;
    static final int REMOTE = 0x023F;

    private static final int NEWER_KEYPAD = 0x116A;
    private static final int NEWER_REMOTE = 0x10D4;
    private static final int UNLOCKED = 1;
    private static final int LOCKED = 2;
    /** The table's codes for unlocked and locked. */
    private static final List<Integer> KEYPAD_CODES = List.of(0, 1);
    private static final List<Integer> REMOTE_CODES = List.of(1, 4);
    /** For a custom lock, which neither channel can say or write. */
    private static final Outcome NO_VALUE = Outcome.report(Bytes.EMPTY);

    private Locks() {
    }

    static CompletableFuture<Outcome> send(Request request, Wire wire) {
        int newer = request.opcode() == KEYPAD ? NEWER_KEYPAD : NEWER_REMOTE;
        List<Integer> codes = request.opcode() == KEYPAD ? KEYPAD_CODES : REMOTE_CODES;
        return wire.send(request).thenCompose(outcome -> {
            if (!Wire.isLacking(outcome)) {
                return completedFuture(outcome);
            }
            if (request.isRead()) {
                return wire.read(Request.get(newer), report -> {
                    int lock = Wire.valueIn(report);
                    return completedFuture(
                            lock == UNLOCKED || lock == LOCKED ? Wire.withValue(report, codes.get(lock - UNLOCKED))
                                    : NO_VALUE);
                });
            }
            int index = codes.indexOf(Coding.WORD.read(request.data()).orElseThrow());
            return index < 0 ? completedFuture(outcome) : wire.send(Wire.set(newer, UNLOCKED + index));
        });
    }
}
