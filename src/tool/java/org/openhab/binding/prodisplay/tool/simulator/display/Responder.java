package org.openhab.binding.prodisplay.tool.simulator.display;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Faults;
import org.openhab.binding.prodisplay.tool.simulator.Intent;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Firmware;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Hardware;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Operation;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Port;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Power;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Topic;
import org.openhab.binding.prodisplay.tool.simulator.firmware.WriteQueue;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Reply;
import org.openhab.binding.prodisplay.tool.simulator.protocol.RequestFrame;

/** Decides what a simulated display does with a request, given its power state and its faults. */
@NonNullByDefault
public final class Responder {
    private final Firmware firmware;
    private final Power power;
    private final WriteQueue writes;
    private final Faults faults;

    public Responder(Firmware firmware, Hardware hardware) {
        this.firmware = firmware;
        power = hardware.power();
        writes = hardware.writes();
        faults = hardware.faults();
    }

    public boolean isLanPortOpen() {
        if (power.isResting()) {
            return !faults.holds(Fault.STANDBY_PORT_CLOSED)
                    && (!firmware.closesLanInThisStandby() || faults.holds(Fault.STANDBY_ANSWERING));
        }
        return !power.isDown();
    }

    public Reply respond(RequestFrame frame, Operation operation, Port port) {
        if (!hears(port)) {
            return Reply.SILENCE;
        }
        if (isSilentInStandby()) {
            if (frame.intact() && operation.switchesPower() && !firmware.alwaysRefuses(frame.request())) {
                firmware.perform(frame.request());
            }
            return Reply.SILENCE;
        }
        if (!frame.intact()) {
            return Reply.INVALID;
        }
        if (firmware.alwaysRefuses(frame.request())) {
            return Reply.REFUSED;
        }
        if (operation.intent() == Intent.UNKNOWN && faults.strikes(Fault.UNKNOWN_IGNORED)) {
            return Reply.SILENCE;
        }
        if (power.state() == Power.State.STANDBY && !firmware.worksInStandby(frame.request())
                && !(operation.intent() == Intent.READ && faults.holds(Fault.STANDBY_READS_ALL))) {
            return Reply.REFUSED;
        }
        if (power.isWarmingUpWith(Fault.REFUSING_AFTER_POWER_ON)) {
            return Reply.BUSY;
        }
        if (refuses(operation)) {
            return Reply.REFUSED;
        }
        if (operation.changesInput() && power.isWarmingUpWith(Fault.INPUT_IGNORED_AFTER_POWER_ON)) {
            return Reply.DONE;
        }
        firmware.askedVia(port);
        boolean ignored = operation.intent() == Intent.POWER_OFF
                && power.isWarmingUpWith(Fault.POWER_OFF_IGNORED_AFTER_POWER_ON);
        Reply reply = ignored ? Reply.DONE : writes.perform(operation, frame.request().data());
        return staysQuietAbout(operation) ? Reply.SILENCE : reply;
    }

    public boolean isSilentInStandby() {
        return power.isResting() && (faults.holds(Fault.STANDBY_SILENT)
                || firmware.isSilentInThisStandby() && !faults.holds(Fault.STANDBY_ANSWERING));
    }

    /** Whether it would send a notification. */
    public boolean isTalking() {
        return !isSilentInStandby() && !power.isDown() && !faults.isOn(Fault.DEAD);
    }

    private boolean hears(Port port) {
        return !power.isDown() && firmware.listensTo(port) && (port == Port.RS232 || isLanPortOpen())
                && !power.isWarmingUpWith(Fault.DEAF_AFTER_POWER_ON) && !faults.strikes(Fault.DEAD);
    }

    private boolean refuses(Operation operation) {
        return operation.topic() == Topic.PICTURE && faults.holds(Fault.REFUSED_ON_SOME_INPUTS)
                && !firmware.showsFirstInput() || faults.strikes(Fault.REQUEST_REFUSED);
    }

    private boolean staysQuietAbout(Operation operation) {
        return operation.intent() == Intent.POWER_OFF && faults.strikes(Fault.POWER_OFF_UNACKNOWLEDGED)
                || operation.switchesPower() && faults.strikes(Fault.POWER_UNACKNOWLEDGED)
                || operation.changesInput() && faults.strikes(Fault.INPUT_REPLY_LOST)
                || faults.strikes(Fault.REPLY_LOST);
    }
}
