package org.openhab.core.types;

import java.math.BigDecimal;
import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

@NonNullByDefault
public class StateDescription {

    private final @Nullable String pattern;
    private final List<StateOption> options;
    private final @Nullable BigDecimal minimum;
    private final @Nullable BigDecimal maximum;
    private final @Nullable BigDecimal step;
    private final boolean readOnly;

    StateDescription(@Nullable BigDecimal minimum, @Nullable BigDecimal maximum, @Nullable BigDecimal step,
            @Nullable String pattern, boolean readOnly, List<StateOption> options) {
        this.minimum = minimum;
        this.maximum = maximum;
        this.step = step;
        this.readOnly = readOnly;
        this.pattern = pattern;
        this.options = List.copyOf(options);
    }

    public @Nullable String getPattern() {
        return pattern;
    }

    public List<StateOption> getOptions() {
        return options;
    }

    public @Nullable BigDecimal getMinimum() {
        return minimum;
    }

    public @Nullable BigDecimal getMaximum() {
        return maximum;
    }

    public @Nullable BigDecimal getStep() {
        return step;
    }

    public boolean isReadOnly() {
        return readOnly;
    }
}
