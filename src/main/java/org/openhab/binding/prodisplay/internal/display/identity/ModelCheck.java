package org.openhab.binding.prodisplay.internal.display.identity;

import java.time.Duration;
import java.time.Instant;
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
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.time.Instants;

/** Makes sure that a display is the model its Thing says, since one model's read can be another's reset. */
@NonNullByDefault
public final class ModelCheck implements Job {
    private static final int ROUNDS_UNTIL_INCONCLUSIVE = 3;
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
    private int rounds;
    private boolean hasBeenIdentified;
    private boolean hasPassedUnidentified;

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
    }

    public void switchedOn() {
        if (verdict == Verdict.POSTPONED) {
            restart();
        }
        nextRound = Instants.min(nextRound, session.now());
    }

    /** Where others answer, the protocol is right and the line is precious, so the search is made once, and later. */
    public void displayLost() {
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
        boolean awaitsTransition = power.isInTransition() && !(powerReader.wasRefused() && !hasBeenIdentified);
        boolean possible = !hasPassed() && !awaitsPower && !awaitsTransition && session.reachability().isAnswering();
        Priority wanted = commandsWait.getAsBoolean() ? Priority.COMMAND : Priority.FAST_POLL;
        return possible && priority == wanted ? nextRound : Instants.NEVER;
    }

    @Override
    public CompletableFuture<@Nullable Void> run(Priority priority) {
        Identifier identifier = new Identifier(session.chain().catalogue());
        if (session.reachability().isLost()) {
            return identifier.search(session.model(), session.options().displayId(), session.requester()::probingIn)
                    .thenAccept(found -> {
                        nextSearch = session.line().hasAnsweringClient() ? Instants.NEVER
                                : session.now().plus(SEARCH_AGAIN_AFTER);
                        if (found.model() != null && !session.model().equals(found.model())) {
                            judge(found);
                        }
                    });
        }
        nextRound = session.now().plus(BETWEEN_ROUNDS);
        return identifier.identify(session.requester(), session.model()).thenAccept(this::judge);
    }

    private void judge(Identifier.Identity identity) {
        Model actual = identity.model();
        if (session.model().equals(actual)) {
            hasBeenIdentified = true;
            pass();
        } else if (actual != null) {
            fail(Problem.of(Cause.WRONG_MODEL, actual.id()));
        } else if (power.isInTransition()) {
            nextRound = session.now().plus(WHILE_WAKING);
        } else if (verdict == Verdict.WRONG && !identity.complete()) {
            nextRound = session.now().plus(RECHECK_AFTER);
        } else if (deservesAnotherRound(identity)) {
            rounds++;
            nextRound = session.now().plus(BETWEEN_ROUNDS);
        } else {
            judgeUnidentified(identity);
        }
    }

    private boolean deservesAnotherRound(Identifier.Identity identity) {
        boolean stillBooting = session.model().hasHazardousReads() ? power.isInWarmUp()
                : power.is(PowerState.SETTLING) && !hasPassedUnidentified;
        boolean mayBeAHiccup = !identity.complete() || hasBeenIdentified;
        return power.isOn() && (stillBooting || mayBeAHiccup && rounds + 1 < ROUNDS_UNTIL_INCONCLUSIVE);
    }

    private void judgeUnidentified(Identifier.Identity identity) {
        boolean on = power.isOn();
        if (session.model().hasHazardousReads() && (on || identity.complete() && !hasBeenIdentified)) {
            fail(Problem.of(Cause.UNCONFIRMED_MODEL, session.model().id()));
        } else if (verdict == Verdict.WRONG) {
            // It has named itself before; saying nothing now, in standby perhaps, does not make it another model.
            nextRound = session.now().plus(RECHECK_AFTER);
        } else if (on) {
            hasPassedUnidentified = true;
            pass();
        } else {
            verdict = Verdict.POSTPONED;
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
