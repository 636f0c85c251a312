package org.openhab.binding.prodisplay.tool.simulator.display;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.time.Instants;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Faults;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Firmware;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Hardware;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Operation;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Reply;
import org.openhab.binding.prodisplay.tool.simulator.protocol.RequestFrame;
import org.openhab.binding.prodisplay.tool.simulator.protocol.WireFormat;
import org.openhab.binding.prodisplay.tool.simulator.time.Timeline;
import org.openhab.binding.prodisplay.tool.simulator.wire.Burst;

/** Turns a reply into bursts on the wire, spoilt by the faults that are on. */
@NonNullByDefault
public final class ReplyShaper {
    private static final int MAX_NOISE = 12;

    private final int displayId;
    private final Firmware firmware;
    private final WireFormat format;
    private final Faults faults;
    private final Timeline timeline;
    private final IntPredicate isIdTaken;
    private Instant slowUntil = Instants.LONG_AGO;

    public ReplyShaper(Firmware firmware, Hardware hardware, Timeline timeline, IntPredicate isIdTaken) {
        this.firmware = firmware;
        this.timeline = timeline;
        this.isIdTaken = isIdTaken;
        displayId = hardware.displayId();
        format = firmware.format();
        faults = hardware.faults();
    }

    /** A report that nobody asked for. */
    public Bytes report(Request read) {
        return format.encode(displayId, read, firmware.operationFor(read).action().apply(read.data()), faults);
    }

    public List<Burst> shape(RequestFrame request, Operation operation, Reply reply, Instant ready) {
        Bytes frame = format.encode(displayId, request.request(), reply, faults);
        if (operation.changesInput() && faults.strikes(Fault.INPUT_REPLY_DAMAGED)
                || faults.strikes(Fault.REPLY_DAMAGED)) {
            frame = format.damage(frame, timeline.random());
        }
        List<Burst> bursts = new ArrayList<>();
        Instant time = delayed(ready);
        Bytes rest = prelude(request, reply).plus(frame);
        int interim = format.interimSize(rest);
        if (interim > 0 && operation.intent().isWrite() && faults.strikes(Fault.SLOW_AFTER_WAIT)) {
            bursts.add(Burst.piece(time, rest.slice(0, interim)));
            rest = rest.from(interim);
            time = time.plus(faults.duration(Fault.SLOW_AFTER_WAIT));
        }
        if (faults.strikes(Fault.REPLY_SPLIT)) {
            int fewestLeft = 1 + timeline.random().nextInt(frame.size() - 1);
            while (rest.size() > fewestLeft) {
                int size = 1 + timeline.random().nextInt(rest.size() - fewestLeft);
                bursts.add(Burst.piece(time, rest.slice(0, size)));
                rest = rest.from(size);
                time = time.plus(timeline.upTo(faults.duration(Fault.REPLY_SPLIT)));
            }
        }
        if (faults.strikes(Fault.REPLY_REPEATED)) {
            bursts.add(Burst.of(time, rest));
            rest = frame;
            time = time.plus(timeline.upTo(faults.duration(Fault.REPLY_REPEATED)));
        }
        Duration hold = faults.strikes(Fault.REPLIES_MERGED) ? faults.duration(Fault.REPLIES_MERGED) : Duration.ZERO;
        bursts.add(new Burst(time, rest, hold, true, true));
        return bursts;
    }

    private Instant delayed(Instant ready) {
        if (faults.strikes(Fault.REPLY_SLOW)) {
            slowUntil = Instants.max(slowUntil, ready.plus(faults.duration(Fault.REPLY_SLOW)));
        }
        Instant time = Instants.max(ready, slowUntil);
        return faults.strikes(Fault.REPLY_LATE) ? time.plus(faults.duration(Fault.REPLY_LATE)) : time;
    }

    /** What comes before the reply. */
    private Bytes prelude(RequestFrame request, Reply reply) {
        Bytes prelude = faults.strikes(Fault.REQUEST_ECHOED) ? request.bytes() : Bytes.EMPTY;
        if (faults.strikes(Fault.REPLY_UNASKED)) {
            prelude = prelude.plus(report(firmware.someRead(timeline.random())));
        }
        if (faults.strikes(Fault.REPLY_FROM_OTHER_ID)) {
            prelude = prelude.plus(fromOtherId(request.request(), reply));
        }
        if (reply.isReport() && faults.strikes(Fault.STATUS_BEFORE_REPLY)) {
            prelude = prelude.plus(format.acknowledgement(displayId, faults));
        }
        if (faults.strikes(Fault.NOISE_BEFORE_REPLY)) {
            prelude = prelude.plus(timeline.randomBytes(1 + timeline.random().nextInt(MAX_NOISE)));
        }
        return faults.strikes(Fault.FALSE_HEADER) ? prelude.plus(format.falseHeader(displayId)) : prelude;
    }

    /** Uses an id that is not on the chain, so that no display there is given a wrong value in good faith. */
    private Bytes fromOtherId(Request request, Reply reply) {
        int otherId = format.addressing().highestId();
        while (otherId > 0 && isIdTaken.test(otherId)) {
            otherId--;
        }
        if (!reply.isReport()) {
            return format.encode(otherId, request, reply.isDone() ? Reply.REFUSED : Reply.DONE, faults);
        }
        return format.encode(otherId, request, Reply.report(format.otherValue(reply.data())), faults);
    }
}
