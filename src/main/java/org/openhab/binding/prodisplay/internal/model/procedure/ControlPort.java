package org.openhab.binding.prodisplay.internal.model.procedure;

import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Capability;
import org.openhab.binding.prodisplay.internal.model.Procedure;
import org.openhab.binding.prodisplay.internal.model.option.Port;
import org.openhab.binding.prodisplay.internal.model.value.Codes;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** The choice of the socket on which a model takes commands, {@code RS232} or {@code LAN}. */
@NonNullByDefault
public record ControlPort(int setOpcode, int getOpcode, Codes<Port> ports) implements Capability {

    public Procedure<String> read() {
        return new Procedure<>(Procedure.Effect.NONE, requester -> requester.read(Request.get(getOpcode))
                .thenApply(report -> ports.valueOf(Steps.atLeast(1, report).at(0))));
    }

    /** Is not read back, because the display may no longer listen where it was asked. */
    public Procedure<Outcome> set(String port) {
        Port chosen = ports.named(port)
                .orElseThrow(() -> new InvalidValueException("The control port", port, ports.toString()));
        return Steps.writing(Procedure.Effect.NONE, List.of(Request.set(setOpcode, ports.codeOf(chosen.value()))));
    }
}
