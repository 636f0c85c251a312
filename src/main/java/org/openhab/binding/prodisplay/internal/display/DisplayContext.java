package org.openhab.binding.prodisplay.internal.display;

import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.function.Supplier;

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
    /** The model of the Thing, once for each protocol that the display may speak. */
    final List<Model> variants;
    final DisplayOptions options;
    /** What {@code syncClock} and {@code setClock} set the display's clock to. */
    final Supplier<ZonedDateTime> localTime;
    final Reachability reachability;
    final LineRequester requester;

    private final Duration usualGap;
    private volatile Model configured;
    private Model model;
    private Instant inputSettledAt = Instants.LONG_AGO;

    DisplayContext(Chain chain, Model ofThing, DisplayOptions options, Supplier<ZonedDateTime> localTime,
            JobRunner runner) {
        this.localTime = localTime;
        this.chain = chain;
        this.options = options;
        usualGap = ofThing.timing().commandGap();
        variants = ofThing.variants().size() == 1 ? List.of(ofThing)
                : options.protocol().map(List::of).orElseGet(ofThing::protocols).stream()
                        .flatMap(protocol -> ofThing.speaking(protocol).stream()).toList();
        configured = variants.get(ofThing.variant().isOwnPort(chain.name()) ? 0 : variants.size() - 1);
        model = configured;
        reachability = new Reachability(chain.line());
        requester = LineRequester.of(runner, this::model, reachability);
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

    /** The model of the Thing, in the protocol that is spoken. May be called on any thread. */
    Model configured() {
        return configured;
    }

    void speak(Model variant) {
        configured = variant;
        model = variant;
        requester.forgetDialect();
        reachability.startOver();
    }

    /** A gap that the user has left alone is that of the protocol that is spoken. */
    Duration commandGap() {
        return options.commandGap().equals(usualGap) ? configured.timing().commandGap() : options.commandGap();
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
