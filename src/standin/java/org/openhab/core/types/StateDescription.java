package org.openhab.core.types;

import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

@NonNullByDefault
public class StateDescription {

    private final @Nullable String pattern;
    private final List<StateOption> options;

    StateDescription(@Nullable String pattern, List<StateOption> options) {
        this.pattern = pattern;
        this.options = List.copyOf(options);
    }

    public @Nullable String getPattern() {
        return pattern;
    }

    public List<StateOption> getOptions() {
        return options;
    }
}
