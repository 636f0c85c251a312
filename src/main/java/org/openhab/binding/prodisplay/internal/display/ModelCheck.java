package org.openhab.binding.prodisplay.internal.display;

import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.line.Priority;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Identifier;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.time.Instants;

/** Makes sure that a display is the model that its Thing says, because polling the wrong model can reset it. */
@NonNullByDefault
final class ModelCheck implements Job {
    private static final int ROUNDS_UNTIL_INCONCLUSIVE = 3;
    /** Together they outlast any late reply. */
    private static final int ROUNDS_OF_SILENCES = 2;
    private static final int DISTURBED_ROUNDS_UNTIL_OFFLINE = 6;
    private static final String NOT_IDENTIFIED = "not identified";
    private static final Duration BETWEEN_ROUNDS = Duration.ofSeconds(1);
    private static final Duration WHILE_WAKING = Duration.ofSeconds(5);
    private static final Duration RECHECK_AFTER = Duration.ofSeconds(30);

    private static final Duration SEARCH_AGAIN_AFTER = Duration.ofMinutes(5);

    private enum Verdict {
        PENDING,
        /** It would not say in standby. */
        POSTPONED,
        PASSED,
        WRONG
    }

    private final DisplayContext context;
    private final PowerController power;

    private final BooleanSupplier commandsWait;

    private Verdict verdict = Verdict.PENDING;
    private @Nullable Problem problem;
    private Instant nextRound;
    private Instant nextSearch = Instants.NEVER;
    /** Kept while the display boots, when it may refuse the read that gave it away. */
    private boolean contradicted;
    private int rounds;
    private int silentRounds;
    private int disturbedRounds;
    /** The last identity that counted. It outlasts a restart, since standby may hide it. */
    private Identifier.@Nullable Identity identity;

    ModelCheck(DisplayContext context, PowerController power, BooleanSupplier commandsWait) {
        this.power = power;

        this.context = context;
        this.commandsWait = commandsWait;
        nextRound = context.now();
    }

    boolean hasPassed() {
        return verdict == Verdict.PASSED || !context.options.verifyModel();
    }

    /** Whether the display has been found to be the model, or the user vouches for that. */
    boolean isIdentified() {
        Identifier.Identity known = identity;
        Model actual = known == null ? null : known.model();
        return !context.options.verifyModel() || actual != null && runsOn(actual);
    }

    /** On, answering and the right model. */
    boolean isReady() {
        return context.reachability.isAnswering() && hasPassed() && power.state().isOn();
    }

    /** In standby, but answering and the right model. */
    boolean isListeningInStandby() {
        return context.reachability.isAnswering() && hasPassed() && power.state().isStandby();
    }

    /** Whether it is still open what the display is, or whether it is there at all. */
    boolean isUndecided() {
        if (context.reachability.isAnswering()) {
            return verdict == Verdict.PENDING && !hasPassed();
        }
        return !context.reachability.isLost() || !searchDueAt().isAfter(context.now());
    }

    /** What a display that fits no model calls itself, or that it is not identified; else null. */
    @Nullable
    String reportedName() {
        Identifier.Identity known = identity;
        return known == null || known.model() != null ? null : Objects.requireNonNullElse(known.name(), NOT_IDENTIFIED);
    }

    /** The notice for a display that runs without having been identified. */
    @Nullable
    Problem notice() {
        if (!context.usesOwnModel()) {
            return Problem.of(Cause.BETTER_TYPE, context.model().id(), context.configured().id());
        }
        Identifier.Identity known = identity;
        if (known == null || known.model() != null) {
            return null;
        }
        String name = known.name();
        return name == null ? Problem.of(Cause.NO_NAME, context.configured().id())
                : Problem.of(Cause.UNKNOWN_NAME, name, context.configured().id());
    }

    /** What is wrong, if the display is known not to be the model. */
    @Nullable
    Problem wrongModel() {
        return problem;
    }

    /** For when the display may have been swapped for another. */
    void restart() {
        verdict = Verdict.PENDING;
        problem = null;
        nextRound = context.now();
        rounds = 0;
        silentRounds = 0;
        disturbedRounds = 0;
    }

    void switchedOn() {
        if (verdict == Verdict.POSTPONED) {
            restart();
        }
        nextRound = Instants.min(nextRound, context.now());
    }

    /** Where others answer, the protocol is right and the line is precious, so the search is made once, and later. */
    void displayLost() {
        contradicted = false;
        restart();
        nextSearch = context.now().plus(context.line().hasAnsweringClient() ? SEARCH_AGAIN_AFTER : Duration.ZERO);
    }

    /** When to ask a display that has never answered whether it is another model, perhaps of another protocol. */
    private Instant searchDueAt() {
        return context.options.verifyModel() && context.reachability.isLost() && !context.reachability.wasEverHeard()
                && context.line().status().isOnline() && !power.state().isInTransition()
                && context.chain.catalogue().isOfBuiltInFamily(context.configured()) ? nextSearch : Instants.NEVER;
    }

    @Override
    public Instant wantsTurnAt(Priority priority) {
        if (context.reachability.isLost()) {
            return priority == Priority.FAST_POLL ? searchDueAt() : Instants.NEVER;
        }
        // A display that refuses the power read would never be seen to leave standby, or to wake.
        boolean awaitsPower = verdict == Verdict.POSTPONED && !power.isReadRefused();
        boolean awaitsTransition = power.state().isInTransition() && !(power.isReadRefused() && !isIdentified());
        boolean possible = !hasPassed() && !awaitsPower && !awaitsTransition && context.reachability.isAnswering();
        Priority wanted = commandsWait.getAsBoolean() ? Priority.COMMAND : Priority.FAST_POLL;
        return possible && priority == wanted ? nextRound : Instants.NEVER;
    }

    @Override
    public CompletableFuture<@Nullable Void> run(Priority priority) {
        Identifier identifier = new Identifier(context.chain.catalogue());
        if (context.reachability.isLost()) {
            return identifier.search(context.configured(), context.id(), context.requester::probingIn,
                    () -> context.reachability.wasEverHeard()).thenAccept(found -> {
                        nextSearch = context.line().hasAnsweringClient() ? Instants.NEVER
                                : context.now().plus(SEARCH_AGAIN_AFTER);
                        Model actual = found.model();
                        if (actual != null && !context.configured().id().equals(actual.id())) {
                            judge(found, false);
                        }
                    });
        }
        nextRound = context.now().plus(BETWEEN_ROUNDS);
        return identifier.identify(context.requester, context.configured())
                .thenCompose(found -> isAwake(found).thenAccept(awake -> judge(found, awake)))
                .thenCompose(judged -> rulesOutPowerOn(identifier)).thenCompose(noted -> Job.done());
    }

    /** Whether the display answers as no such model would, and might take its power ON for a setting. */
    CompletableFuture<Boolean> rulesOutPowerOn() {
        return rulesOutPowerOn(new Identifier(context.chain.catalogue()));
    }

    private CompletableFuture<Boolean> rulesOutPowerOn(Identifier identifier) {
        Model model = context.configured();
        boolean unproven = model.has(Model.Trait.NEEDS_IDENTITY) && !model.has(Model.Trait.HIDES_IN_STANDBY)
                && !isIdentified() && !context.reachability.isLost();
        if (!unproven || contradicted) {
            return CompletableFuture.completedFuture(unproven);
        }
        return identifier.contradicts(context.requester, model).thenApply(found -> contradicted = found);
    }

    /** One model's code for a dark screen is another's for standby, in which it tells neither name nor volume. */
    private CompletableFuture<Boolean> isAwake(Identifier.Identity found) {
        boolean dark = power.state() == PowerState.SCREEN_OFF;
        Request read = context.configured().control(Channels.VOLUME).map(volume -> volume.setting().read())
                .orElse(null);
        return dark && found.model() == null && found.name() == null && read != null
                ? context.requester.send(read).thenApply(Outcome::isReport)
                : CompletableFuture.completedFuture(dark || power.state().isOn());
    }

    private void judge(Identifier.Identity found, boolean awake) {
        Model actual = found.model();
        nextRound = context.now().plus(verdict == Verdict.WRONG ? RECHECK_AFTER : BETWEEN_ROUNDS);
        silentRounds = found.evidence() == Identifier.Evidence.SILENCES ? silentRounds + 1 : 0;
        if (found.evidence() == Identifier.Evidence.DISTURBED) {
            if (++disturbedRounds >= DISTURBED_ROUNDS_UNTIL_OFFLINE && verdict == Verdict.PENDING
                    && !power.isInWarmUp()) {
                problem = Problem.of(Cause.CHECK_DISTURBED, context.id());
            }
            return;
        }
        if (silentRounds > 0 && silentRounds < ROUNDS_OF_SILENCES && context.reachability.wasEverHeard()) {
            return;
        }
        if (actual != null) {
            identity = found;
            if (isIdentified()) {
                context.use(actual);
                pass();
            } else {
                fail(Problem.of(Cause.WRONG_MODEL, actual.id()));
            }
        } else if (power.state().isInTransition()) {
            nextRound = context.now().plus(WHILE_WAKING);
        } else if (found.name() == null && deservesAnotherRound()) {
            rounds++;
        } else {
            judgeUnidentified(found, awake);
        }
    }

    private boolean deservesAnotherRound() {
        boolean stillBooting = context.configured().has(Model.Trait.NEEDS_IDENTITY) ? power.isInWarmUp()
                : power.state() == PowerState.SETTLING && notice() == null;
        return power.state().isOn() && (stillBooting || isIdentified() && rounds + 1 < ROUNDS_UNTIL_INCONCLUSIVE);
    }

    private void judgeUnidentified(Identifier.Identity found, boolean awake) {
        boolean ignoresSome = found.evidence() == Identifier.Evidence.SILENCES;
        // Saying nothing, in standby perhaps, does not make it another display than the one that named itself before.
        if (found.name() != null || verdict != Verdict.WRONG
                && (awake || found.evidence() == Identifier.Evidence.REPLIES && power.isReadRefused())) {
            identity = found;
            context.use(context.configured());
        }
        boolean shouldHaveTold = awake
                || !ignoresSome && !isIdentified() && !context.configured().has(Model.Trait.HIDES_IN_STANDBY);
        if (context.configured().has(Model.Trait.NEEDS_IDENTITY) && shouldHaveTold) {
            fail(Problem.of(Cause.UNCONFIRMED_MODEL, context.configured().id()));
        } else if (verdict == Verdict.WRONG) {
            nextRound = context.now().plus(RECHECK_AFTER);
        } else if (awake) {
            pass();
        } else {
            verdict = Verdict.POSTPONED;
            problem = null;
            nextRound = context.now().plus(RECHECK_AFTER);
        }
    }

    private boolean runsOn(Model actual) {
        return context.configured().id().equals(actual.id()) || context.configured().alsoRunsOn().contains(actual.id());
    }

    private void pass() {
        verdict = Verdict.PASSED;
        problem = null;
    }

    private void fail(Problem found) {
        verdict = Verdict.WRONG;
        problem = found;
        nextRound = context.now().plus(RECHECK_AFTER);
    }
}
