package org.openhab.binding.prodisplay.tool.simulator;

import java.time.Instant;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Setting;
import org.openhab.binding.prodisplay.internal.model.value.FaultList;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.text.TextProtocol;
import org.openhab.binding.prodisplay.internal.time.Instants;
import org.openhab.binding.prodisplay.internal.transport.MacAddress;
import org.openhab.binding.prodisplay.tool.simulator.display.ReplyShaper;
import org.openhab.binding.prodisplay.tool.simulator.display.RequestLog;
import org.openhab.binding.prodisplay.tool.simulator.display.RequestQueue;
import org.openhab.binding.prodisplay.tool.simulator.display.Responder;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Firmware;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Hardware;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Operation;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Port;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Power;
import org.openhab.binding.prodisplay.tool.simulator.firmware.WallClock;
import org.openhab.binding.prodisplay.tool.simulator.firmware.WriteQueue;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Addressing;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Reply;
import org.openhab.binding.prodisplay.tool.simulator.protocol.RequestFrame;
import org.openhab.binding.prodisplay.tool.simulator.protocol.RequestParser;
import org.openhab.binding.prodisplay.tool.simulator.protocol.WireFormat;
import org.openhab.binding.prodisplay.tool.simulator.time.Timeline;
import org.openhab.binding.prodisplay.tool.simulator.wire.Burst;
import org.openhab.binding.prodisplay.tool.simulator.wire.PortLock;

/** One simulated display on a chain. Its methods may be called from any thread. */
@NonNullByDefault
public final class SimulatedDisplay {
    private static final String ON = "ON";
    private static final String OFF = "OFF";

    private final Model model;
    private final SimulatedChain chain;
    private final Timeline timeline;
    private final Hardware hardware;
    private final Firmware firmware;
    private final WireFormat format;
    private final RequestQueue queue;
    private final Responder responder;
    private final ReplyShaper shaper;
    private final RequestLog log = new RequestLog();
    private final List<Consumer<ReceivedRequest>> requestListeners = new CopyOnWriteArrayList<>();
    private final List<BiConsumer<Channel, String>> valueListeners = new CopyOnWriteArrayList<>();
    private final Map<Channel, String> announced = new TreeMap<>();

    SimulatedDisplay(Model model, int id, MacAddress macAddress, SimulatedChain chain,
            Function<Hardware, Firmware> maker) {
        this.model = model;
        this.chain = chain;
        timeline = chain.timeline();
        Faults faults = new Faults(timeline, chain.faults(), chain::reviewSoon);
        Power power = new Power(timeline, faults, this::powerChanged);
        hardware = new Hardware(id, macAddress, power, new WallClock(timeline),
                new WriteQueue(timeline, faults, this::announceChanges), faults);
        firmware = maker.apply(hardware);
        format = firmware.format();
        queue = new RequestQueue(timeline, faults);
        responder = new Responder(firmware, hardware);
        shaper = new ReplyShaper(firmware, hardware, timeline, chain::hasId);
        Addressing ids = format.addressing();
        if (id < ids.lowestId() || id > ids.highestId()) {
            throw new IllegalArgumentException(
                    "The id of a %s is %d..%d, not %d".formatted(model.id(), ids.lowestId(), ids.highestId(), id));
        }
    }

    public Model model() {
        return model;
    }

    public int id() {
        return hardware.displayId();
    }

    public MacAddress macAddress() {
        return hardware.macAddress();
    }

    public Faults faults() {
        return hardware.faults();
    }

    /**
     * The true value in its published spelling, whatever the display would answer.
     *
     * @throws IllegalArgumentException if the model has no such value to read
     */
    public String value(Channel channel) {
        synchronized (timeline) {
            String value = valueOf(control(channel));
            if (value == null) {
                throw new IllegalArgumentException("A simulated %s cannot tell its %s".formatted(model.id(), channel));
            }
            return value;
        }
    }

    /**
     * Changes a value behind the binding's back, in any power state. A measurement can be changed too.
     *
     * @throws IllegalArgumentException if the model does not take the value
     */
    public SimulatedDisplay remote(Channel channel, String text) {
        Control control = control(channel);
        String value = control.codec().parse(text);
        synchronized (timeline) {
            if (value == null || !change(control, value).isDone()) {
                throw new InvalidValueException(channel.id(), text, control.codec().describe());
            }
            announceChanges();
            Request read = control.setting().read();
            if (read != null && !responder.isSilentInStandby() && faults().strikes(Fault.PUSHED_REPORTS)) {
                chain.push(id(), shaper.report(read));
            }
            Bytes news = read == null ? Bytes.EMPTY : format.notification(id(), read, firmware.perform(read));
            if (!news.isEmpty() && responder.isTalking()) {
                chain.push(id(), news);
            }
        }
        return this;
    }

    /**
     * Makes the read of its model name give this text.
     *
     * @throws IllegalArgumentException if the model has no such read
     */
    public SimulatedDisplay named(String name) {
        synchronized (timeline) {
            if (!firmware.rename(name)) {
                throw new IllegalArgumentException("A simulated %s cannot tell its name".formatted(model.id()));
            }
        }
        return this;
    }

    /** Makes it refuse every read and write with this opcode. */
    public SimulatedDisplay refusing(int opcode) {
        timeline.runLocked(() -> firmware.refuse(opcode));
        return this;
    }

    /** Makes the read with this opcode give these bytes, even if the model lacks it. {@link #value} stays true. */
    public SimulatedDisplay reporting(int opcode, Bytes data) {
        timeline.runLocked(() -> firmware.report(opcode, data));
        return this;
    }

    /** Undoes {@link #named}, {@link #refusing} and {@link #reporting}. */
    public SimulatedDisplay asMade() {
        timeline.runLocked(firmware::restore);
        return this;
    }

    /** The time on the display's own clock. */
    public LocalDateTime clock() {
        synchronized (timeline) {
            return hardware.clock().now();
        }
    }

    /** Keeps that many of the latest requests from now on; 0, the default, keeps none. */
    public SimulatedDisplay recordRequests(int limit) {
        timeline.runLocked(() -> log.keep(limit));
        return this;
    }

    /** @throws IllegalStateException unless {@link #recordRequests} is on */
    public List<ReceivedRequest> requests() {
        synchronized (timeline) {
            return log.latest();
        }
    }

    /** Empties the record and sets all counts to 0. */
    public void forgetRequests() {
        timeline.runLocked(log::clear);
    }

    /** The requests of this kind that reached the display, whether or not it obeyed them. */
    public long count(Intent intent) {
        synchronized (timeline) {
            return log.count(intent::equals);
        }
    }

    /** All requests that would change something, including power, keys and destructive ones. */
    public long writes() {
        synchronized (timeline) {
            return log.count(Intent::isWrite);
        }
    }

    public long keyPresses() {
        return count(Intent.KEY);
    }

    public long destructiveOperations() {
        return count(Intent.DESTRUCTIVE);
    }

    public long powerOffsWhileOff() {
        synchronized (timeline) {
            return log.powerOffsWhileOff();
        }
    }

    /** The listener runs on the scheduler's thread, before the display acts on the request. */
    public SimulatedDisplay onRequest(Consumer<ReceivedRequest> listener) {
        requestListeners.add(listener);
        return this;
    }

    /** The listener hears of every change to a readable value, on the thread that caused it. */
    public SimulatedDisplay onValueChanged(BiConsumer<Channel, String> listener) {
        synchronized (timeline) {
            noteChanges(false);
            valueListeners.add(listener);
        }
        return this;
    }

    @Override
    public String toString() {
        return "simulated " + model.id() + " " + id();
    }

    /** What its LAN port asks of a client, if it has a login, with this account or with none. */
    public Optional<PortLock> lanLogin(String user, String password) {
        return firmware.lanLogin(user, password);
    }

    RequestParser parser() {
        return format.parser();
    }

    /** The wire gets the bursts of the reply, now or later. None starts before {@code ready}. */
    void receive(RequestParser parser, RequestFrame parsed, Port port, Instant arrival, Instant ready,
            Consumer<Burst> wire) {
        RequestFrame frame = parser.equals(parser()) ? format.interpret(parsed) : null;
        if (frame == null) {
            return;
        }
        boolean isBroadcast = frame.displayId() == format.addressing().broadcastId() && firmware.obeysBroadcast();
        if (frame.displayId() != id() && !isBroadcast || faults().strikes(Fault.REQUEST_LOST)) {
            return;
        }
        Request request = frame.request();
        Operation operation = frame.intact() ? firmware.operationFor(request) : Operation.UNKNOWN;
        ReceivedRequest received = new ReceivedRequest(arrival, operation.intent(), request.opcode(), request.data(),
                frame.bytes());
        log.add(received, !hardware.power().isRunning());
        requestListeners.forEach(listener -> listener.accept(received));
        queue.add(arrival, turn -> {
            Reply reply = responder.respond(frame, operation, port);
            if (operation.intent().isWrite()) {
                announceChanges();
            }
            if (!Reply.SILENCE.equals(reply) && (!isBroadcast || format.answersBroadcast(id()))) {
                shaper.shape(frame, operation, reply, Instants.max(ready, turn)).forEach(wire);
            }
        });
    }

    boolean isLanPortOpen() {
        return responder.isLanPortOpen();
    }

    void wakeOnLan() {
        if (firmware.wakesOnLan() && !faults().isAlwaysOn(Fault.DEAD)) {
            hardware.power().wakeOnLan();
        }
    }

    private Control control(Channel channel) {
        return model.control(channel).orElseThrow(
                () -> new IllegalArgumentException("A simulated %s has no %s".formatted(model.id(), channel.id())));
    }

    private @Nullable String valueOf(Control control) {
        if (control.is(Channels.POWER)) {
            return hardware.power().state() == Power.State.ON ? ON : OFF;
        }
        return control.isReadable() ? control.valueIn(reportOf(control)) : null;
    }

    private Bytes reportOf(Control control) {
        Request read = control.setting().read();
        return read == null ? Bytes.EMPTY : firmware.perform(read).data();
    }

    private Reply change(Control control, String value) {
        if (control.is(Channels.POWER)) {
            hardware.power().useRemote(ON.equals(value));
            return Reply.DONE;
        }
        if (control.codec() instanceof FaultList) {
            return firmware.setFaults(List.of(value.split(",")));
        }
        Setting setting = control.setting();
        Request read = setting.read();
        if (read != null && !setting.isWritable()) {
            return firmware.overwrite(read, (model.protocol() instanceof TextProtocol ? Bytes.EMPTY : reportOf(control))
                    .with(control.offset(), control.codec().encode(value)));
        }
        return firmware.perform(control.write(value, setting.needsFreshRead() ? reportOf(control) : Bytes.EMPTY));
    }

    private void powerChanged() {
        if (hardware.power().state() == Power.State.ON) {
            firmware.switchedOn();
            chain.reviewSoon();
        } else {
            chain.reviewAfterReply();
        }
        announceChanges();
    }

    private void announceChanges() {
        if (!valueListeners.isEmpty()) {
            noteChanges(true);
        }
    }

    private void noteChanges(boolean tell) {
        for (Control control : model.controls()) {
            String value = valueOf(control);
            if (value != null && !value.equals(announced.put(control.channel(), value)) && tell) {
                valueListeners.forEach(listener -> listener.accept(control.channel(), value));
            }
        }
    }
}
