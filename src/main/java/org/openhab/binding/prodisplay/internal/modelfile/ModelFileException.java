package org.openhab.binding.prodisplay.internal.modelfile;

import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.problem.Printable;
import org.openhab.binding.prodisplay.internal.problem.Problem;

/** A model file that is refused. The message names the file, the line and the cause. */
@NonNullByDefault
public final class ModelFileException extends InvalidValueException {
    private static final long serialVersionUID = 1L;

    private final String file;
    private final int line;
    private final String reason;

    ModelFileException(String file, int line, String reason) {
        super("%s, line %s: %s".formatted(Printable.excerpt(file), line, Printable.of(reason)));
        this.file = Printable.excerpt(file);
        this.line = line;
        this.reason = Printable.of(reason);
    }

    public Problem problem() {
        return new Problem(Cause.BAD_MODEL_FILE, List.of(file, Integer.toString(line), reason));
    }
}
