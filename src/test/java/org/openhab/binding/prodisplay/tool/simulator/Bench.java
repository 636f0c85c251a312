package org.openhab.binding.prodisplay.tool.simulator;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Setting;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.time.FakeScheduler;
import org.openhab.binding.prodisplay.internal.transport.Transport;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Reply;

/** One simulated chain on a fake clock, with a transport whose every event is kept. */
final class Bench implements Transport.Listener {
    static final Duration AMPLE = Duration.ofMillis(200);

    final FakeScheduler clock = new FakeScheduler();
    final SimulatedChain chain;
    final SimulatedDisplay display;
    final Frames codec;
    final Transport transport;
    final List<Bytes> chunks = new ArrayList<>();
    boolean isOpen;
    Cause failure;

    Bench(String model) {
        this(model, Hookup.SERIAL);
    }

    Bench(String model, Hookup hookup) {
        this(Makers.catalogue().byId(model), hookup);
    }

    Bench(Model model) {
        this(model, Hookup.SERIAL);
    }

    Bench(Model model, Hookup hookup) {
        chain = new SimulatedChain(clock, hookup, 1);
        display = chain.add(model, 1);
        codec = Frames.of(display);
        transport = chain.transport();
        open();
    }

    boolean open() {
        failure = null;
        isOpen = false;
        transport.open(this);
        clock.runUntil(() -> isOpen || failure != null, Duration.ofMinutes(1));
        return isOpen;
    }

    /** Sends a frame, and returns what arrives soon after. */
    Bytes exchange(Bytes frame) {
        transport.send(frame);
        return listen(AMPLE);
    }

    String exchange(String hex) {
        return exchange(Bytes.fromHex(hex)).toString();
    }

    Bytes exchange(int id, Request request) {
        return exchange(codec.encode(id, request));
    }

    /** Sends a read without waiting for the reply. */
    void send(int id, Channel channel) {
        transport.send(codec.encode(id, read(channel)));
    }

    Request read(Channel channel) {
        return display.model().control(channel).orElseThrow().setting().read();
    }

    Bytes listen(Duration time) {
        chunks.clear();
        clock.advance(time);
        return chunks.stream().reduce(Bytes.EMPTY, Bytes::plus);
    }

    Reply ask(Request request) {
        return codec.decode(1, request, exchange(1, request));
    }

    /** The value that the display reports, or the kind of its reply. */
    String get(Channel channel) {
        Control control = display.model().control(channel).orElseThrow();
        Reply reply = ask(control.setting().read());
        if (reply.isReport() && control.bytesIn(reply.data()) == null) {
            // The value takes several requests.
            reply = Reply
                    .report(display.model().newDialect()
                            .send(control.setting().read(),
                                    each -> CompletableFuture.completedFuture(Outcome.report(ask(each).data())))
                            .join().data());
        }
        return reply.isReport() ? control.valueIn(reply.data()) : reply.kind().name();
    }

    Reply.Kind set(Channel channel, String value) {
        Control control = display.model().control(channel).orElseThrow();
        Setting setting = control.setting();
        Bytes report = setting.needsFreshRead() ? ask(setting.read()).data() : Bytes.EMPTY;
        return ask(control.write(control.parse(value), report)).kind();
    }

    @Override
    public void opened() {
        isOpen = true;
    }

    @Override
    public void failed(Problem problem) {
        failure = problem.cause();
    }

    @Override
    public void received(Bytes chunk) {
        chunks.add(chunk);
    }

    @Override
    public void closed() {
        isOpen = false;
    }
}
