package org.openhab.binding.prodisplay.internal.display.identity;

import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.display.power.PowerReader;
import org.openhab.binding.prodisplay.internal.display.power.PowerState;
import org.openhab.binding.prodisplay.internal.display.power.PowerStateMachine;
import org.openhab.binding.prodisplay.internal.display.session.DisplaySession;
import org.openhab.binding.prodisplay.internal.display.session.Job;
import org.openhab.binding.prodisplay.internal.line.Priority;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.time.Instants;

/** Makes sure that a display is the model its Thing says, since one model's read can be another's reset. */
@NonNullByDefault
public final class ModelCheck implements Job {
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

    private final DisplaySession session;
    private final PowerStateMachine power;
    private final PowerReader powerReader;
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

    public ModelCheck(DisplaySession session, PowerStateMachine power, PowerReader powerReader,
            BooleanSupplier commandsWait) {
        this.power = power;
        this.powerReader = powerReader;
        this.session = session;
        this.commandsWait = commandsWait;
        nextRound = session.now();
    }

    public boolean hasPassed() {
        return verdict == Verdict.PASSED || !session.options().verifyModel();
    }

    /** Whether the display has been found to be the model, or the user vouches for that. */
    public boolean isIdentified() {
        Identifier.Identity known = identity;
        return !session.options().verifyModel() || known != null && session.model().equals(known.model())
                || twin() != null;
    }

    public @Nullable Twin twin() {
        Identifier.Identity known = identity;
        Model actual = known == null ? null : known.model();
        return actual != null && session.model().alsoRunsOn().contains(actual.id()) ? new Twin(session.model(), actual)
                : null;
    }

    /** What a display that fits no model calls itself, or that it is not identified; else null. */
    public @Nullable String reportedName() {
        Identifier.Identity known = identity;
        return known == null || known.model() != null ? null : Objects.requireNonNullElse(known.name(), NOT_IDENTIFIED);
    }

    /** The notice for a display that runs without having been identified. */
    @Nullable
    Problem doubt() {
        Twin twin = twin();
        if (twin != null) {
            return Problem.of(Cause.BETTER_TYPE, twin.actual().id(), session.model().id());
        }
        Identifier.Identity known = identity;
        if (known == null || known.model() != null) {
            return null;
        }
        String name = known.name();
        return name == null ? Problem.of(Cause.NO_NAME, session.model().id())
                : Problem.of(Cause.UNKNOWN_NAME, name, session.model().id());
    }

    boolean isPending() {
        return verdict == Verdict.PENDING && !hasPassed();
    }

    /** What is wrong, if the display is known not to be the model. */
    @Nullable
    Problem problem() {
        return problem;
    }

    /** For when the display may have been swapped for another. */
    public void restart() {
        verdict = Verdict.PENDING;
        problem = null;
        nextRound = session.now();
        rounds = 0;
        silentRounds = 0;
        disturbedRounds = 0;
    }

    public void switchedOn() {
        if (verdict == Verdict.POSTPONED) {
            restart();
        }
        nextRound = Instants.min(nextRound, session.now());
    }

    /** Where others answer, the protocol is right and the line is precious, so the search is made once, and later. */
    public void displayLost() {
        contradicted = false;
        restart();
        nextSearch = session.now().plus(session.line().hasAnsweringClient() ? SEARCH_AGAIN_AFTER : Duration.ZERO);
    }

    /** When to ask a display that has never answered whether it is another model, perhaps of another protocol. */
    Instant searchDueAt() {
        return session.options().verifyModel() && session.reachability().isLost()
                && !session.reachability().wasEverHeard() && session.line().status().isOnline()
                && !power.isInTransition() ? nextSearch : Instants.NEVER;
    }

    @Override
    public Instant dueAt(Priority priority) {
        if (session.reachability().isLost()) {
            return priority == Priority.FAST_POLL ? searchDueAt() : Instants.NEVER;
        }
        // A display that refuses the power read would never be seen to leave standby, or to wake.
        boolean awaitsPower = verdict == Verdict.POSTPONED && !powerReader.wasRefused();
        boolean awaitsTransition = power.isInTransition() && !(powerReader.wasRefused() && !isIdentified());
        boolean possible = !hasPassed() && !awaitsPower && !awaitsTransition && session.reachability().isAnswering();
        Priority wanted = commandsWait.getAsBoolean() ? Priority.COMMAND : Priority.FAST_POLL;
        return possible && priority == wanted ? nextRound : Instants.NEVER;
    }

    @Override
    public CompletableFuture<@Nullable Void> run(Priority priority) {
        Identifier identifier = new Identifier(session.chain().catalogue());
        if (session.reachability().isLost()) {
            return identifier.search(session.model(), session.options().displayId(), session.requester()::probingIn,
                    () -> session.reachability().wasEverHeard()).thenAccept(found -> {
                        nextSearch = session.line().hasAnsweringClient() ? Instants.NEVER
                                : session.now().plus(SEARCH_AGAIN_AFTER);
                        if (found.model() != null && !session.model().equals(found.model())) {
                            judge(found, false);
                        }
                    });
        }
        nextRound = session.now().plus(BETWEEN_ROUNDS);
        return identifier.identify(session.requester(), session.model())
                .thenCompose(found -> isAwake(found).thenAccept(awake -> judge(found, awake)))
                .thenCompose(judged -> rulesOutPowerOn(identifier)).thenCompose(noted -> Job.done());
    }

    /** Whether the display answers as no such model would, and might take its power ON for a setting. */
    public CompletableFuture<Boolean> rulesOutPowerOn() {
        return rulesOutPowerOn(new Identifier(session.chain().catalogue()));
    }

    private CompletableFuture<Boolean> rulesOutPowerOn(Identifier identifier) {
        Model model = session.model();
        boolean inDoubt = model.has(Model.Trait.NEEDS_IDENTITY) && !model.has(Model.Trait.HIDES_IN_STANDBY)
                && !isIdentified() && !session.reachability().isLost();
        if (!inDoubt || contradicted) {
            return CompletableFuture.completedFuture(inDoubt);
        }
        return identifier.contradicts(session.requester(), model).thenApply(found -> contradicted = found);
    }

    /** One model's code for a dark screen is another's for standby, in which it tells neither name nor volume. */
    private CompletableFuture<Boolean> isAwake(Identifier.Identity found) {
        boolean dark = power.is(PowerState.SCREEN_OFF);
        Request read = session.model().control(Channels.VOLUME).map(volume -> volume.setting().read()).orElse(null);
        return dark && found.model() == null && found.name() == null && read != null
                ? session.requester().send(read).thenApply(Outcome::isReport)
                : CompletableFuture.completedFuture(dark || power.isOn());
    }

    private void judge(Identifier.Identity found, boolean awake) {
        Model actual = found.model();
        nextRound = session.now().plus(verdict == Verdict.WRONG ? RECHECK_AFTER : BETWEEN_ROUNDS);
        silentRounds = found.evidence() == Identifier.Evidence.SILENCES ? silentRounds + 1 : 0;
        if (found.evidence() == Identifier.Evidence.DISTURBED) {
            if (++disturbedRounds >= DISTURBED_ROUNDS_UNTIL_OFFLINE && verdict == Verdict.PENDING
                    && !power.isInWarmUp()) {
                problem = Problem.of(Cause.CHECK_DISTURBED, session.options().displayId());
            }
            return;
        }
        if (silentRounds > 0 && silentRounds < ROUNDS_OF_SILENCES && session.reachability().wasEverHeard()) {
            return;
        }
        if (actual != null) {
            identity = found;
            if (isIdentified()) {
                pass();
            } else {
                fail(Problem.of(Cause.WRONG_MODEL, actual.id()));
            }
        } else if (power.isInTransition()) {
            nextRound = session.now().plus(WHILE_WAKING);
        } else if (found.name() == null && deservesAnotherRound()) {
            rounds++;
        } else {
            judgeUnidentified(found, awake);
        }
    }

    private boolean deservesAnotherRound() {
        boolean stillBooting = session.model().has(Model.Trait.NEEDS_IDENTITY) ? power.isInWarmUp()
                : power.is(PowerState.SETTLING) && doubt() == null;
        return power.isOn() && (stillBooting || isIdentified() && rounds + 1 < ROUNDS_UNTIL_INCONCLUSIVE);
    }

    private void judgeUnidentified(Identifier.Identity found, boolean awake) {
        boolean ignoresSome = found.evidence() == Identifier.Evidence.SILENCES;
        // Saying nothing, in standby perhaps, does not make it another display than the one that named itself before.
        if (found.name() != null || verdict != Verdict.WRONG
                && (awake || found.evidence() == Identifier.Evidence.REPLIES && powerReader.wasRefused())) {
            identity = found;
        }
        boolean shouldHaveTold = awake
                || !ignoresSome && !isIdentified() && !session.model().has(Model.Trait.HIDES_IN_STANDBY);
        if (session.model().has(Model.Trait.NEEDS_IDENTITY) && shouldHaveTold) {
            fail(Problem.of(Cause.UNCONFIRMED_MODEL, session.model().id()));
        } else if (verdict == Verdict.WRONG) {
            nextRound = session.now().plus(RECHECK_AFTER);
        } else if (awake) {
            pass();
        } else {
            verdict = Verdict.POSTPONED;
            problem = null;
            nextRound = session.now().plus(RECHECK_AFTER);
        }
    }

    private void pass() {
        verdict = Verdict.PASSED;
        problem = null;
    }

    private void fail(Problem found) {
        verdict = Verdict.WRONG;
        problem = found;
        nextRound = session.now().plus(RECHECK_AFTER);
    }
}
