package org.openhab.binding.prodisplay.internal.model.procedure;

import java.util.List;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Capability;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Codec;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Procedure;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** The limits that a model can put on its volume, given as percentages and sent on the volume's own scale. */
@NonNullByDefault
public record VolumeLimits(int opcode) implements Capability {

    public Procedure<Outcome> set(Model model, int min, int max, int switchOn) {
        if (min < 0 || min > switchOn || switchOn > max || max > 100) {
            throw new InvalidValueException("The volume limits",
                    "min " + min + ", switch-on " + switchOn + ", max " + max, "0 <= min <= switch-on <= max <= 100");
        }
        Codec volume = model.control(Channels.VOLUME).orElseThrow().codec();
        Bytes limits = IntStream.of(min, max, switchOn).mapToObj(Integer::toString).map(volume::encode)
                .reduce(Bytes.EMPTY, Bytes::plus);
        return Steps.writing(Procedure.Effect.SETTINGS, List.of(Request.set(opcode, limits)));
    }
}
