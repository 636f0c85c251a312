package org.openhab.binding.prodisplay.internal.model.procedure;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Capability;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Procedure;
import org.openhab.binding.prodisplay.internal.model.value.Typed;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** Reads the inputs of {@code sendRaw} for a model that takes more than its protocol does. */
@NonNullByDefault
public interface RawSyntax extends Capability {

    /** @throws InvalidValueException if no frame can be made of them */
    Request parse(Model model, String kind, String opcode, String data);

    /** Sends one request, once. Its result may be a refusal or silence. */
    static Procedure<Outcome> sendRaw(Model model, String kind, String opcode, String data) {
        Request request = model.capability(RawSyntax.class).orElseGet(() -> RawSyntax::ofProtocol).parse(model,
                Typed.tidy(kind), Typed.tidy(opcode), Typed.tidy(data));
        return new Procedure<>(request.isRead() ? Procedure.Effect.NONE : Procedure.Effect.EVERYTHING,
                requester -> requester.send(request), true);
    }

    static Request ofProtocol(Model model, String kind, String opcode, String data) {
        return model.protocol().parseRaw(kind, opcode, data,
                code -> model.table().reads().anyMatch(read -> read.opcode() == code));
    }
}
