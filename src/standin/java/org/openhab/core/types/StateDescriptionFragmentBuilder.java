package org.openhab.core.types;

import java.math.BigDecimal;
import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

@NonNullByDefault
public class StateDescriptionFragmentBuilder {

    private @Nullable String pattern;
    private @Nullable BigDecimal minimum;
    private @Nullable BigDecimal maximum;
    private @Nullable BigDecimal step;
    private @Nullable Boolean readOnly;
    private List<StateOption> options = List.of();

    private StateDescriptionFragmentBuilder() {
    }

    public static StateDescriptionFragmentBuilder create() {
        return new StateDescriptionFragmentBuilder();
    }

    public static StateDescriptionFragmentBuilder create(StateDescription legacy) {
        StateDescriptionFragmentBuilder builder = create().withOptions(legacy.getOptions());
        builder.pattern = legacy.getPattern();
        builder.minimum = legacy.getMinimum();
        builder.maximum = legacy.getMaximum();
        builder.step = legacy.getStep();
        builder.readOnly = legacy.isReadOnly();
        return builder;
    }

    public StateDescriptionFragmentBuilder withPattern(String pattern) {
        this.pattern = pattern;
        return this;
    }

    public StateDescriptionFragmentBuilder withOptions(List<StateOption> options) {
        this.options = options;
        return this;
    }

    public StateDescriptionFragmentBuilder withMinimum(BigDecimal minimum) {
        this.minimum = minimum;
        return this;
    }

    public StateDescriptionFragmentBuilder withMaximum(BigDecimal maximum) {
        this.maximum = maximum;
        return this;
    }

    public StateDescriptionFragmentBuilder withStep(BigDecimal step) {
        this.step = step;
        return this;
    }

    public StateDescriptionFragmentBuilder withReadOnly(Boolean readOnly) {
        this.readOnly = readOnly;
        return this;
    }

    public StateDescriptionFragment build() {
        StateDescription description = pattern == null && minimum == null && maximum == null && step == null
                && readOnly == null && options.isEmpty() ? null
                        : new StateDescription(minimum, maximum, step, pattern, Boolean.TRUE.equals(readOnly), options);
        return () -> description;
    }
}
