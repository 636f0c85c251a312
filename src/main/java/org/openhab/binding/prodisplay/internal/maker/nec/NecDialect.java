package org.openhab.binding.prodisplay.internal.maker.nec;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Dialect;
import org.openhab.binding.prodisplay.internal.protocol.Coding;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.nec.Opcodes;

/** Finds the generation of one display by what it answers, and joins the requests that make one value. */
@NonNullByDefault
final class NecDialect implements Dialect {

    /** Added to an opcode that is to reach the display as it is. */
    static final int VERBATIM = Opcodes.COMMAND << 1;

    static final int MAC_ADDRESS = Opcodes.COMMAND | 0xC22000;
    static final int CONTROL_PORT = 0x103E;
    static final int PIP_MODE = 0x11EB;

    private static final Request OLDER_MAC_ADDRESS = Request.get(Opcodes.COMMAND | 0xC22A02);
    private static final int OLDER_PIP_MODE = 0x0272;
    private static final int SIDE_BY_SIDE = 3;
    private static final int OLDER_SIDE_BY_SIDE = 5;
    private static final int FOUR_PICTURES = 4;
    /** CEC, light sensor, surround, quick input change and menu transparency: on is 2, and on some displays 3 too. */
    private static final Set<Integer> TWO_KINDS_OF_ON = Set.of(0x1176, 0x10C8, 0x0234, 0x1086, 0x02B8);

    private final Map<Integer, Channel> levels;
    private final NecInputs inputs = new NecInputs();
    private final Maxima maxima = new Maxima();
    private final EventTimers timers = new EventTimers();

    /** @param levels the parameters whose maximum differs between models */
    NecDialect(Map<Integer, Channel> levels) {
        this.levels = levels;
    }

    @Override
    public CompletableFuture<Outcome> send(Request request, Sender line) {
        Wire wire = new Wire(line);
        if ((request.opcode() & VERBATIM) != 0) {
            return wire.send(new Request(request.kind(), request.opcode() & ~VERBATIM, request.data()));
        }
        Channel level = levels.get(request.opcode());
        if (level != null) {
            return request.isRead() ? maxima.read(request, level, wire) : maxima.write(request, level, wire);
        }
        return request.isRead() ? read(request, wire) : write(request, wire);
    }

    private CompletableFuture<Outcome> read(Request read, Wire wire) {
        if (NecInputs.READ_LIST.equals(read)) {
            return inputs.readList(wire);
        }
        if (TWO_KINDS_OF_ON.contains(read.opcode())) {
            return wire.read(read, on -> completedFuture(Wire.valueIn(on) == 3 ? Wire.withValue(on, 2) : on));
        }
        return switch (read.opcode()) {
            case Opcodes.READ_POWER -> wire.send(read);
            case Opcodes.INPUT -> inputs.read(wire);
            case Sensors.TEMPERATURE -> Sensors.temperature(wire);
            case Sensors.TIMING_REPORT -> Sensors.signal(wire);
            case OperatingTime.LOW_WORD -> Sensors.operatingTime(wire);
            case NecSchedules.READ -> timers.send(read, wire);
            case Locks.KEYPAD, Locks.REMOTE -> Locks.send(read, wire);
            case PIP_MODE -> readPipMode(read, wire);
            case MAC_ADDRESS -> wire.ask(read)
                    .thenCompose(outcome -> Wire.isLacking(outcome) ? withoutFirstByte(wire.ask(OLDER_MAC_ADDRESS))
                            : completedFuture(outcome));
            case CONTROL_PORT -> withoutFirstByte(wire.send(read));
            default -> Opcodes.isCommand(read.opcode()) ? wire.ask(read) : wire.send(read);
        };
    }

    private CompletableFuture<Outcome> write(Request write, Wire wire) {
        return switch (write.opcode()) {
            case Opcodes.INPUT, Opcodes.SECOND_PICTURE_INPUT -> inputs.write(write, wire);
            case NecSchedules.WRITE -> timers.send(write, wire);
            case Locks.KEYPAD, Locks.REMOTE -> Locks.send(write, wire);
            case PIP_MODE -> writePipMode(write, wire);
            case CONTROL_PORT -> wire.send(Wire.set(CONTROL_PORT, write.data().at(0)));
            default -> wire.send(write);
        };
    }

    private static CompletableFuture<Outcome> readPipMode(Request read, Wire wire) {
        return wire.send(read).thenCompose(outcome -> !Wire.isLacking(outcome) ? completedFuture(outcome)
                : wire.read(Request.get(OLDER_PIP_MODE), older -> completedFuture(switch (Wire.valueIn(older)) {
                    case OLDER_SIDE_BY_SIDE -> Wire.withValue(older, SIDE_BY_SIDE);
                    // There these are a picture outside the picture and a still, which have no option.
                    case SIDE_BY_SIDE, FOUR_PICTURES -> Wire.withValue(older, 0);
                    default -> older;
                })));
    }

    private static CompletableFuture<Outcome> writePipMode(Request write, Wire wire) {
        int mode = Coding.WORD.read(write.data()).orElseThrow();
        return wire.send(write)
                .thenCompose(outcome -> Wire.isLacking(outcome) && mode != FOUR_PICTURES
                        ? wire.send(Wire.set(OLDER_PIP_MODE, mode == SIDE_BY_SIDE ? OLDER_SIDE_BY_SIDE : mode))
                        : completedFuture(outcome));
    }

    private static CompletableFuture<Outcome> withoutFirstByte(CompletableFuture<Outcome> read) {
        return read.thenApply(
                outcome -> outcome.isReport() && !outcome.data().isEmpty() ? Outcome.report(outcome.data().from(1))
                        : outcome);
    }
}
