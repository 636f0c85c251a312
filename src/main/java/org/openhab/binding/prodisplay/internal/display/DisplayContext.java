package org.openhab.binding.prodisplay.internal.display;

import java.time.Duration;
import java.time.Instant;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.config.DisplayOptions;
import org.openhab.binding.prodisplay.internal.line.Line;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.time.Instants;

/** What all parts of one display share: where it is, which model's table is in use, and the way to talk to it. */
@NonNullByDefault
final class DisplayContext {
    /** How long a display may take over a change of input, while it is silent or reports what is not so. */
    static final Duration INPUT_SWITCH = Duration.ofSeconds(10);

    final Chain chain;
    /** The model of the Thing. */
    final Model configured;
    final DisplayOptions options;
    final Reachability reachability;
    final LineRequester requester;

    private Model model;
    private Instant inputSettledAt = Instants.LONG_AGO;

    DisplayContext(Chain chain, Model configured, DisplayOptions options, JobRunner runner) {
        this.chain = chain;
        this.configured = configured;
        this.options = options;
        model = configured;
        reachability = new Reachability(chain.line());
        requester = LineRequester.of(runner, options.displayId(), this::model, reachability);
    }

    Line line() {
        return chain.line();
    }

    Instant now() {
        return chain.now();
    }

    int id() {
        return options.displayId();
    }

    /** The model whose table is in use: the Thing's own, or one of those that it also runs on. */
    Model model() {
        return model;
    }

    void use(Model identified) {
        model = identified;
    }

    void noteInputSwitch() {
        inputSettledAt = now().plus(INPUT_SWITCH);
        reachability.excuseSilenceUntil(inputSettledAt);
    }

    Instant inputSettledAt() {
        return inputSettledAt;
    }

    boolean isSwitchingInput() {
        return now().isBefore(inputSettledAt);
    }

    boolean usesOwnModel() {
        return model.id().equals(configured.id());
    }

    /** Whether it has the lowest id of its chain, and so is taken for the one whose LAN port the others depend on. */
    boolean isFirst() {
        return chain.isFirst(id());
    }
}
