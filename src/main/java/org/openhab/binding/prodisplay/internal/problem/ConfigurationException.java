package org.openhab.binding.prodisplay.internal.problem;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** A parameter, or a combination of Things, that cannot work. */
@NonNullByDefault
public class ConfigurationException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Problem problem;

    public ConfigurationException(Cause cause, Object... arguments) {
        this(Problem.of(cause, arguments));
    }

    public ConfigurationException(Problem problem) {
        super(problem.text());
        this.problem = problem;
    }

    public Problem problem() {
        return problem;
    }
}
