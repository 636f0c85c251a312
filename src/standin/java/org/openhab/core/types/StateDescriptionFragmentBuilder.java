package org.openhab.core.types;

import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

@NonNullByDefault
public class StateDescriptionFragmentBuilder {

    private @Nullable String pattern;
    private List<StateOption> options = List.of();

    private StateDescriptionFragmentBuilder() {
    }

    public static StateDescriptionFragmentBuilder create() {
        return new StateDescriptionFragmentBuilder();
    }

    public static StateDescriptionFragmentBuilder create(StateDescription legacy) {
        StateDescriptionFragmentBuilder builder = create().withOptions(legacy.getOptions());
        builder.pattern = legacy.getPattern();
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

    public StateDescriptionFragment build() {
        StateDescription description = pattern == null && options.isEmpty() ? null
                : new StateDescription(pattern, options);
        return () -> description;
    }
}
