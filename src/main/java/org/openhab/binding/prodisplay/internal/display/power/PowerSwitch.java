package org.openhab.binding.prodisplay.internal.display.power;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.config.DisplayOptions;
import org.openhab.binding.prodisplay.internal.display.session.DisplaySession;
import org.openhab.binding.prodisplay.internal.display.session.Job;
import org.openhab.binding.prodisplay.internal.display.session.RefreshMeter;
import org.openhab.binding.prodisplay.internal.line.Priority;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.ScreenOff;
import org.openhab.binding.prodisplay.internal.model.value.OnOff;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.time.Instants;
import org.openhab.binding.prodisplay.internal.transport.Endpoint;
import org.openhab.binding.prodisplay.internal.transport.MacAddress;
import org.openhab.binding.prodisplay.internal.transport.Transport;

/** Sends ON, Wake-on-LAN and OFF, and follows the power with a poll that is also the probe of a silent display. */
@NonNullByDefault
public final class PowerSwitch implements Job {
    private static final Pattern LOOPBACK = Pattern.compile("(?i)(localhost|127(\\.\\d+){3}|\\[::1]):\\d+");
    /** A display may report ON for about 10 s after power-off, and a second power-off may wake it. */
    private static final Duration SHUT_DOWN = Duration.ofSeconds(15);
    private static final Duration SHUT_DOWN_IF_REFUSED = Duration.ofSeconds(2);
    private static final Duration RESTART = Duration.ofSeconds(5);
    private static final Duration REPEAT_AFTER = Duration.ofSeconds(2);
    /** Silence after an ON that was acknowledged or broadcast is more likely a boot than a lost frame. */
    private static final Duration REPEAT_INTO_SILENCE_AFTER = Duration.ofSeconds(8);

    private final DisplaySession session;
    private final PowerStateMachine power;
    private final PowerReader reader;
    private final BooleanSupplier commandsWait;
    private final RefreshMeter meter;
    private final Request on;
    private final Request off;
    private Priority nextReadPriority = Priority.FAST_POLL;
    private RefreshMeter.@Nullable Mark lastRegularRead;
    private Instant lastOnAt = Instants.LONG_AGO;
    private Outcome lastOn = Outcome.SILENCE;
    private @Nullable MacAddress macAddress;
    private Instant nextMagicPacket = Instants.LONG_AGO;

    public PowerSwitch(DisplaySession session, PowerStateMachine power, PowerReader reader,
            BooleanSupplier commandsWait, RefreshMeter meter) {
        this.commandsWait = commandsWait;
        this.meter = meter;
        this.session = session;
        this.power = power;
        this.reader = reader;
        macAddress = session.options().macAddress();
        Control control = session.model().table().power();
        on = control.write(OnOff.ON, Bytes.EMPTY);
        off = session.offMeansScreenOff() ? ScreenOff.requestOf(session.model()).orElseThrow()
                : control.write(OnOff.OFF, Bytes.EMPTY);
    }

    /** An address that the display reported is worth a broadcast only if the bridge talks to another host. */
    public void learnMacAddress(String reported) {
        Transport transport = session.chain().transport();
        boolean onTheLan = transport.isNetwork() && !LOOPBACK.matcher(transport.name()).matches();
        if (session.options().macAddress() == null && (onTheLan || session.options().wakeAddress() != null)) {
            MacAddress.parse(reported).ifPresent(address -> macAddress = address);
        }
    }

    /** @param send writes the request, alone or as a broadcast */
    public CompletableFuture<@Nullable Void> switchOn(Function<Request, CompletableFuture<Outcome>> send) {
        wake(PowerState.Event.WAKE);
        keepWaking();
        return send.apply(on).thenAccept(this::noteOnSent);
    }

    /** Leaves it to the power poll to send the ON: the display is coming on anyway, or would ignore it now. */
    public void switchOnLater() {
        wake(power.isComingOn() ? PowerState.Event.WAKE : PowerState.Event.WAKE_DEFERRED);
    }

    public void stopWaking() {
        power.fire(PowerState.Event.WAKE_WITHDRAWN);
    }

    public CompletableFuture<@Nullable Void> switchOff(Function<Request, CompletableFuture<Outcome>> send) {
        Instant sentAt = session.now();
        return send.apply(off).thenAccept(outcome -> {
            if (outcome.kind() != Outcome.Kind.NO_CONNECTION) {
                reader.noteOffSent(outcome, sentAt);
                shutDown(PowerState.Event.OFF_SENT, outcome.isRefusal() ? SHUT_DOWN_IF_REFUSED : SHUT_DOWN);
            }
        });
    }

    public Request offRequest() {
        return off;
    }

    public boolean knowsMacAddress() {
        return macAddress != null;
    }

    public void expectStandby() {
        reader.noteOffSent(Outcome.SENT, session.now());
        shutDown(PowerState.Event.OFF_SENT, SHUT_DOWN);
    }

    public void expectRestart() {
        shutDown(PowerState.Event.RESTARTED, RESTART);
    }

    /** Keeps a waking display's connection and Wake-on-LAN going. Returns when to call again. */
    public Instant keepWaking() {
        if (!power.is(PowerState.WAKING) || session.reachability().isAnswering()) {
            return Instants.NEVER;
        }
        session.line().reconnectSoon();
        sendMagicPacket();
        return nextMagicPacket;
    }

    /** Does nothing if no address is known, or a packet has just been sent. */
    public void sendMagicPacket() {
        if (!session.now().isBefore(nextMagicPacket)) {
            nextMagicPacket = session.now().plus(REPEAT_AFTER);
            MacAddress address = macAddress;
            Endpoint destination = session.options().wakeAddress();
            if (address != null) {
                session.chain().waker().wake(address,
                        destination == null ? DisplayOptions.BROADCAST_WAKE_ADDRESS : destination);
            }
        }
    }

    @Override
    public Instant dueAt(Priority priority) {
        boolean inTheWay = (!session.reachability().isAnswering() || !power.isOn())
                && !session.reachability().isSilent() && commandsWait.getAsBoolean();
        Priority wanted = power.isInTransition() ? nextReadPriority : inTheWay ? Priority.COMMAND : Priority.FAST_POLL;
        return priority == wanted ? reader.nextRead() : Instants.NEVER;
    }

    @Override
    public CompletableFuture<@Nullable Void> run(Priority priority) {
        RefreshMeter.Mark before = lastRegularRead;
        boolean regular = session.reachability().isAnswering() && !power.isInTransition() && !power.isInWarmUp();
        if (regular && before != null) {
            meter.record(before, session.mark());
        }
        lastRegularRead = regular ? session.mark() : null;
        return reader.read().thenCompose(this::repeatOnUnlessOn);
    }

    private CompletableFuture<@Nullable Void> repeatOnUnlessOn(Outcome read) {
        nextReadPriority = Priority.FAST_POLL;
        Instant due = lastOnAt.plus(read.isMiss() && !lastOn.isMiss() ? REPEAT_INTO_SILENCE_AFTER : REPEAT_AFTER);
        if (!power.is(PowerState.WAKING) || reader.saysOn(read) || session.now().isBefore(due)) {
            return Job.done();
        }
        return session.requester().send(on).thenAccept(this::noteOnSent);
    }

    private void wake(PowerState.Event event) {
        power.fire(event);
        reader.readBy(session.now().plusSeconds(1));
    }

    private void shutDown(PowerState.Event event, Duration stillReportsOnFor) {
        power.shutDown(event, stillReportsOnFor);
        readBack();
    }

    private void noteOnSent(Outcome outcome) {
        lastOn = outcome;
        if (outcome.kind() != Outcome.Kind.NO_CONNECTION) {
            lastOnAt = session.now();
        }
        if (outcome.isAccepted()) {
            readBack();
        }
    }

    private void readBack() {
        nextReadPriority = Priority.READ_BACK;
        reader.readBy(session.now());
    }
}
