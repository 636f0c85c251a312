package org.openhab.binding.prodisplay.internal.model.value;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.option.Input;
import org.openhab.binding.prodisplay.internal.model.option.Quantity;
import org.openhab.binding.prodisplay.internal.protocol.Coding;

/** The inputs of a model by their numbers, where an unknown code has no number. */
@NonNullByDefault
public final class InputIds extends Choice {
    private final Codes<Input> inputs;

    public InputIds(Coding coding, Codes<Input> inputs) {
        super(coding, inputs.map(input -> new Quantity(Integer.toString(input.id()), input.label())));
        this.inputs = inputs;
    }

    @Override
    protected @Nullable String valueOf(int code) {
        return inputs.optionOf(code).isPresent() ? super.valueOf(code) : null;
    }
}
