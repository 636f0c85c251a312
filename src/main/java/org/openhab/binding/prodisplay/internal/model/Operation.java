package org.openhab.binding.prodisplay.internal.model;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** The actions that take no input. */
@NonNullByDefault
public enum Operation {
    AUTO_ADJUST,
    RESET_PICTURE,
    RESET_SOUND,
    RESET_SCREEN,
    FACTORY_RESET,
    REBOOT,
    DEEP_POWER_OFF;

    /** The name of the action, such as {@code factoryReset}. */
    public String id() {
        return Pattern.compile("_(.)").matcher(name().toLowerCase(Locale.ROOT))
                .replaceAll(initial -> initial.group(1).toUpperCase(Locale.ROOT));
    }

    /** The operations that a model has, in the order of this enum. */
    public static List<Operation> of(Model model) {
        return Stream.of(values()).filter(operation -> operation.find(model).isPresent()).toList();
    }

    public Capability by(Request request, Procedure.Effect effect) {
        return new Offer(this, new Procedure<>(effect, requester -> requester.write(request)));
    }

    public Capability byUnanswered(Request request, Procedure.Effect effect) {
        return new Offer(this, new Procedure<>(effect, requester -> requester.sendUnanswered(request)));
    }

    /** @throws InvalidValueException if the model lacks it */
    public Procedure<Outcome> on(Model model) {
        return find(model).orElseThrow(() -> new InvalidValueException(model.id() + " has no action " + id()));
    }

    private Optional<Procedure<Outcome>> find(Model model) {
        return model.variant().capabilities().stream().filter(Offer.class::isInstance).map(Offer.class::cast)
                .filter(offer -> offer.operation() == this).map(Offer::procedure).findFirst();
    }

    private record Offer(Operation operation, Procedure<Outcome> procedure) implements Capability {
    }
}
