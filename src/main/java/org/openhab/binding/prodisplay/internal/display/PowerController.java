package org.openhab.binding.prodisplay.internal.display;

import static org.openhab.binding.prodisplay.internal.display.PowerState.*;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.config.DisplayOptions;
import org.openhab.binding.prodisplay.internal.display.PowerState.Event;
import org.openhab.binding.prodisplay.internal.line.Priority;
import org.openhab.binding.prodisplay.internal.model.Dialect;
import org.openhab.binding.prodisplay.internal.model.Procedure;
import org.openhab.binding.prodisplay.internal.model.ScreenOff;
import org.openhab.binding.prodisplay.internal.model.Table;
import org.openhab.binding.prodisplay.internal.model.WakesOnRead;
import org.openhab.binding.prodisplay.internal.model.option.PowerPhase;
import org.openhab.binding.prodisplay.internal.model.value.OnOff;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Reply;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.time.Instants;

/**
 * Owns a display's power. It alone reads it, sends ON and OFF, and decides what a report, a refusal or a silence
 * proves. Its poll is also the probe of a silent display.
 */
@NonNullByDefault
final class PowerController implements Job {
    private static final Duration POLL_WHILE_UNSURE = Duration.ofSeconds(1);
    /** So many refusals or unknown codes in a row are no hiccup. */
    private static final int MAX_ODD_REPLIES = 3;
    private static final int MISSES_UNTIL_SHUT_DOWN = 2;
    private static final Duration MAX_BUSY = Duration.ofSeconds(90);
    /** A display may report ON for about 10 s after power-off, and a second power-off may wake it. */
    private static final Duration SHUT_DOWN = Duration.ofSeconds(15);
    private static final Duration SHUT_DOWN_IF_REFUSED = Duration.ofSeconds(2);
    private static final Duration RESTART = Duration.ofSeconds(5);
    private static final Duration REPEAT_ON_AFTER = Duration.ofSeconds(2);
    /** Silence after an ON that was acknowledged or broadcast is more likely a boot than a lost frame. */
    private static final Duration REPEAT_ON_INTO_SILENCE_AFTER = Duration.ofSeconds(8);

    private final DisplayContext context;
    private final Reachability reachability;
    private final DisplayController display;
    private final PowerStateMachine machine;
    private final MagicPackets magicPackets;
    private final StandbyPolicy standby;

    private @Nullable Bytes lastReport;
    private int oddReplies;
    private @Nullable Problem whyUnreadable;
    private Instant lastRead = Instants.LONG_AGO;
    private Instant lastSeenOn = Instants.LONG_AGO;
    private Instant busySince = Instants.NEVER;
    private Instant nextRead;
    private Priority transitionPriority = Priority.FAST_POLL;
    private RefreshMeter.@Nullable Mark lastRegularRead;

    private Instant onSentAt = Instants.LONG_AGO;
    private Outcome onOutcome = Outcome.SILENCE;
    /** Any later reply on the line proves that the OFF got as far as the chain. */
    private Instant offSentAt = Instants.NEVER;

    PowerController(DisplayController display) {
        this.display = display;
        context = display.context;
        reachability = context.reachability;
        machine = new PowerStateMachine(context.chain.scheduler(), context.options.warmUp());
        magicPackets = new MagicPackets(context);
        standby = new StandbyPolicy(context.options);
        nextRead = context.now();
    }

    PowerState state() {
        return machine.state();
    }

    /** Null while the power is not known. */
    @Nullable
    PowerPhase phase() {
        return machine.phase();
    }

    boolean isInWarmUp() {
        return machine.isInWarmUp();
    }

    /** Whether a command given then is part of the scene that woke the display, and so is worth repeating. */
    boolean belongsToScene(Instant givenAt) {
        return machine.belongsToScene(givenAt);
    }

    /** The next moment at which a waking display may have stopped refusing things. */
    Instant nextStepOfWarmUp() {
        return machine.nextStepOfWarmUp();
    }

    /** Whether the last reply to the power read was no power state. */
    boolean isReadRefused() {
        return oddReplies > 0;
    }

    /** Why the power of a display that answers is not known. */
    @Nullable
    Problem whyUnreadable() {
        return state() == UNKNOWN && reachability.isAnswering() ? whyUnreadable : null;
    }

    MagicPackets magicPackets() {
        return magicPackets;
    }

    boolean saysOn(Outcome outcome) {
        return OnOff.ON.equals(context.model().table().powerIn(outcome));
    }

    Instant lastSeenOn() {
        return lastSeenOn;
    }

    /** Whether the display has reported ON since then. If the power has not been read since, it is read at once. */
    boolean confirmOnSince(Instant moment) {
        if (lastRead.isBefore(moment)) {
            readBy(moment);
        }
        return !lastSeenOn.isBefore(moment);
    }

    void readBy(Instant moment) {
        nextRead = Instants.min(nextRead, moment);
    }

    CompletableFuture<Outcome> read() {
        return context.requester
                .readConfirmed(context.model().table().powerRead(), lastReport == null, this::isExpected)
                .thenApply(this::asBusyIfPassing).thenApply(outcome -> {
                    note(outcome);
                    if (saysOn(outcome) && state().isOn()) {
                        lastSeenOn = context.now();
                        display.poller.takeFromPowerReport(outcome.data());
                    }
                    return outcome;
                });
    }

    /**
     * A report that nobody asked for is not believed, but it is a reason to ask. So is a notification, since a change
     * of power has too many consequences, unless the read would undo it.
     */
    void onUnasked(Reply reply) {
        Table table = context.model().table();
        Outcome report = reply.protocol().match(table.powerRead(), reply);
        if (report == null) {
            return;
        }
        if (reply.kind() != Reply.Kind.NOTIFICATION) {
            if (table.powerIn(report) != null && !report.data().equals(lastReport)) {
                readBy(context.now().plus(POLL_WHILE_UNSURE.dividedBy(2)));
            }
        } else if (wakesOnRead(report.data())) {
            note(report);
        } else {
            context.requester.leaveAlone(false);
            readBy(context.now());
        }
    }

    /** @param send writes the request, alone or as a broadcast */
    CompletableFuture<@Nullable Void> switchOn(Dialect.Sender send) {
        wake(Event.WAKE);
        keepWaking();
        return send.send(onRequest()).thenAccept(this::noteOnSent);
    }

    /** Leaves it to the poll to send the ON: the display is coming on anyway, or would ignore it now. */
    void switchOnLater() {
        wake(state().isComingOn() ? Event.WAKE : Event.WAKE_DEFERRED);
    }

    void stopWaking() {
        machine.fire(Event.WAKE_WITHDRAWN);
    }

    CompletableFuture<@Nullable Void> switchOff(Dialect.Sender send) {
        Instant sentAt = context.now();
        Request off = screenOff().orElseGet(() -> context.model().table().power().write(OnOff.OFF, Bytes.EMPTY));
        return send.send(off).thenAccept(outcome -> noteOffSent(outcome, sentAt));
    }

    /** For an action that switches the display off or restarts it. */
    void expect(Procedure.Effect effect) {
        if (effect == Procedure.Effect.POWER_OFF) {
            noteOffSent(Outcome.SENT, context.now());
        } else if (effect == Procedure.Effect.RESTART) {
            machine.shutDown(Event.RESTARTED, RESTART);
            readBack();
        }
    }

    /** Draws the conclusions that need no new reply. */
    void review() {
        machine.checkDeadline();
        if (reachability.isLost() && !standby.mayBeSilent()) {
            machine.fire(Event.GONE);
        } else if (reachability.isLost() && standby.isSilentByDesign() && standbyExplainsSilence()) {
            machine.fire(Event.PRESUMED_OFF);
        }
    }

    /** Keeps a waking display's connection and Wake-on-LAN going. Returns when the power next needs a review. */
    Instant keepWaking() {
        if (state() != WAKING || reachability.isAnswering()) {
            return machine.deadline();
        }
        context.line().reconnectSoon();
        return Instants.min(magicPackets.send(), machine.deadline());
    }

    @Override
    public Instant wantsTurnAt(Priority priority) {
        if (state().isInTransition()) {
            return priority == transitionPriority ? nextRead : Instants.NEVER;
        }
        boolean holdsUpCommands = (!reachability.isAnswering() || !state().isOn()) && !reachability.isSilent()
                && !display.commands.isEmpty();
        if (priority != (holdsUpCommands ? Priority.COMMAND : Priority.FAST_POLL)) {
            return Instants.NEVER;
        }
        return reachability.isAnswering() ? nextRead : reachability.nextProbe();
    }

    @Override
    public CompletableFuture<@Nullable Void> run(Priority priority) {
        boolean regular = reachability.isAnswering() && !state().isInTransition() && !isInWarmUp();
        RefreshMeter.Mark before = lastRegularRead;
        RefreshMeter.Mark now = RefreshMeter.Mark.of(context.line());
        if (regular && before != null) {
            display.fastMeter.record(before, now);
        }
        lastRegularRead = regular ? now : null;
        return read().thenCompose(this::repeatOnUnlessOn);
    }

    private CompletableFuture<@Nullable Void> repeatOnUnlessOn(Outcome read) {
        transitionPriority = Priority.FAST_POLL;
        Instant due = onSentAt
                .plus(read.isMiss() && !onOutcome.isMiss() ? REPEAT_ON_INTO_SILENCE_AFTER : REPEAT_ON_AFTER);
        if (state() != WAKING || saysOn(read) || context.now().isBefore(due)) {
            return Job.done();
        }
        return context.requester.send(onRequest()).thenAccept(this::noteOnSent);
    }

    private Request onRequest() {
        return context.model().table().power().write(OnOff.ON, Bytes.EMPTY);
    }

    /** The request that only darkens the screen, if that is what OFF means here. It keeps a LAN port alive. */
    private Optional<Request> screenOff() {
        DisplayOptions.PowerOff way = context.options.powerOff();
        return ScreenOff.requestOf(context.model()).filter(request -> way == DisplayOptions.PowerOff.SCREEN
                || way == DisplayOptions.PowerOff.AUTO && context.chain.isNetwork());
    }

    private boolean wakesOnRead(Bytes report) {
        return context.model().capability(WakesOnRead.class).filter(wakes -> wakes.isReported().test(report))
                .isPresent();
    }

    private void wake(Event event) {
        context.requester.leaveAlone(false);
        machine.fire(event);
        readBy(context.now().plus(POLL_WHILE_UNSURE));
    }

    private void noteOnSent(Outcome outcome) {
        onOutcome = outcome;
        standby.noteOnSent(outcome);
        if (outcome.kind() != Outcome.Kind.NO_CONNECTION) {
            onSentAt = context.now();
        }
        if (outcome.isAccepted()) {
            readBack();
        }
    }

    private void noteOffSent(Outcome outcome, Instant sentAt) {
        if (outcome.kind() != Outcome.Kind.NO_CONNECTION) {
            offSentAt = outcome.isRefusal() ? Instants.NEVER : outcome.isAccepted() ? Instants.LONG_AGO : sentAt;
            machine.shutDown(Event.OFF_SENT, outcome.isRefusal() ? SHUT_DOWN_IF_REFUSED : SHUT_DOWN);
            readBack();
        }
        if (outcome.isAccepted() && wakesOnRead(outcome.data())) {
            note(Outcome.report(outcome.data()));
        }
    }

    private void readBack() {
        transitionPriority = Priority.READ_BACK;
        readBy(context.now());
    }

    /** What was just asked for is no surprise, and what is no power state is counted however often it comes. */
    private boolean isExpected(Bytes report) {
        String value = context.model().table().power().valueIn(report);
        return report.equals(lastReport) || value == null
                || (OnOff.ON.equals(value) ? state().isComingOn() : state() == SHUTTING_DOWN);
    }

    /** A display that is on may fill its report with nonsense while it switches its input, also by its remote. */
    private Outcome asBusyIfPassing(Outcome outcome) {
        boolean unknownCode = outcome.isReport() && context.model().table().powerIn(outcome) == null
                && !context.model().protocol().resemblesRefusal(outcome);
        boolean passing = busySince.isAfter(context.now().minus(DisplayContext.INPUT_SWITCH));
        return unknownCode && state().isOn() && passing ? new Outcome(Outcome.Kind.BUSY, Bytes.EMPTY) : outcome;
    }

    private void note(Outcome outcome) {
        lastRead = context.now();
        reachability.notePowerRead(outcome);
        if (context.model().table().powerIn(outcome) != null) {
            noteReport(outcome);
        } else if (outcome.isMiss()) {
            noteMiss();
        } else if (outcome.kind() == Outcome.Kind.BUSY) {
            noteBusy();
        } else {
            noteOddReply(outcome);
        }
        if (!outcome.isMiss()) {
            standby.noteAnswer(state(), context.now());
        }
        review();
        boolean unsure = state().isInTransition() || outcome.kind() == Outcome.Kind.BUSY && state() != UNKNOWN
                || isReadRefused() && oddReplies < MAX_ODD_REPLIES;
        nextRead = context.now().plus(unsure ? POLL_WHILE_UNSURE : context.options.refreshInterval());
    }

    private void noteReport(Outcome report) {
        lastReport = report.data();
        oddReplies = 0;
        busySince = Instants.NEVER;
        whyUnreadable = null;
        if (saysOn(report)) {
            machine.reported(Event.REPORTED_ON);
            return;
        }
        boolean screenOnly = screenOff().isEmpty() && context.model().capability(ScreenOff.class)
                .filter(off -> off.isReported().test(report.data())).isPresent();
        machine.reported(screenOnly ? Event.REPORTED_SCREEN_OFF : Event.REPORTED_OFF);
        context.requester.leaveAlone(state().isStandby() && wakesOnRead(report.data()));
    }

    /** The last state stands for as long as a display may take to start. */
    private void noteBusy() {
        machine.forgetStandby();
        busySince = Instants.min(busySince, context.now());
        Duration patience = state() == UNKNOWN ? POLL_WHILE_UNSURE.multipliedBy(MAX_ODD_REPLIES) : MAX_BUSY;
        boolean tooLong = !context.now().isBefore(busySince.plus(patience));
        // A warm-up may run out before that, and its failure needs the cause too.
        if (tooLong || state().isComingOn()) {
            whyUnreadable = Problem.of(Cause.BUSY, context.id());
        }
        if (tooLong) {
            machine.fire(Event.UNREADABLE);
        }
    }

    private void noteMiss() {
        boolean offArrived = state() == SHUTTING_DOWN && offSentAt.isBefore(context.line().lastReplyAt());
        // The port in front may be about to close, which only a longer wait shows.
        boolean sureAtOnce = offArrived
                || standbyExplainsSilence() && (context.isFirst() || !context.chain.isNetwork());
        if (reachability.isLost()) {
            machine.fire(offArrived || standbyExplainsSilence() ? Event.SILENT : Event.CUT_OFF);
        } else if (state() == WAKE_PENDING
                || state() == SHUTTING_DOWN && sureAtOnce && reachability.misses() >= MISSES_UNTIL_SHUT_DOWN) {
            machine.fire(Event.SILENT);
        }
    }

    /** A closed port can mean standby only for the display that it belongs to. */
    private boolean standbyExplainsSilence() {
        Status link = context.line().status();
        return !reachability.repliesAreDamaged() && (!link.isOffline()
                || link.isCausedBy(Cause.Kind.PEER) && !link.isCausedBy(Cause.CONNECTION_CLOSED) && context.isFirst());
    }

    private void noteOddReply(Outcome outcome) {
        oddReplies = Math.min(oddReplies + 1, MAX_ODD_REPLIES);
        if (state() == WAKE_PENDING || oddReplies == MAX_ODD_REPLIES && state() == SETTLING) {
            machine.fire(Event.SILENT);
        } else if (oddReplies < MAX_ODD_REPLIES) {
            return;
        } else if (!outcome.isRefusal() && !context.model().protocol().resemblesRefusal(outcome)) {
            whyUnreadable = Problem.of(Cause.UNKNOWN_POWER_STATE, context.id(), outcome.data());
            machine.fire(Event.UNREADABLE);
        } else if (display.check.isIdentified()
                || lastReport != null && (state() == SHUTTING_DOWN || state().isStandby())) {
            // A display that its remote switched off may refuse even this read.
            machine.reported(Event.REPORTED_OFF);
        } else {
            whyUnreadable = Problem.of(Cause.POWER_READ_REFUSED, context.id(), context.model().id());
            machine.fire(Event.UNREADABLE);
        }
    }
}
