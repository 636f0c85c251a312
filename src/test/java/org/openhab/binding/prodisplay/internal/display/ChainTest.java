package org.openhab.binding.prodisplay.internal.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.openhab.binding.prodisplay.internal.display.Rig.*;
import static org.openhab.binding.prodisplay.internal.model.Channels.*;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.prodisplay.internal.line.Transaction;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Identifier;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.a6.A6Protocol;
import org.openhab.binding.prodisplay.internal.protocol.ascii.AsciiProtocol;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Hookup;

class ChainTest {
    private final Rig rig = new Rig(Hookup.LAN);

    @Test
    void anIdIsTakenUntilItsDisplayIsClosed() {
        Watched first = rig.running(IFP);

        assertThatThrownBy(() -> rig.watch(first.simulated, IFP)).hasMessageContaining("already has id 1");
        first.display.close();
        Watched second = rig.watch(first.simulated, IFP);
        rig.pass(1);

        assertThat(second.statuses).containsExactly(Status.ONLINE);
    }

    @Test
    void twoProtocolsCannotShareABridge() {
        rig.add(IFP);

        assertThatThrownBy(() -> rig.add(BENQ)).hasMessageContainingAll("benq-rp03", "ifp6504e", "framings");
    }

    @ParameterizedTest
    @ValueSource(doubles = { 0, 0.005, 0.02, 0.06, 0.1, 3 })
    void closingAtAnyMomentLeavesNoTimerRequestOrLateUpdate(double after) {
        Watched screen = rig.running(IIYAMA);
        rig.chain.addGroup(true, Duration.ZERO, screen);
        rig.wire.faults().on(Fault.SLOW_SHUTDOWN).lasting(Fault.SLOW_SHUTDOWN, Duration.ofSeconds(5));
        List<CompletableFuture<?>> open = List.of(screen.command(VOLUME, "10"), screen.command(POWER, "OFF"), rig.chain
                .probe(9, A6Protocol.INSTANCE, Transaction.Wait.SCAN, requester -> requester.send(Request.get(0x19))));
        rig.pass(after);

        CompletableFuture<?> closed = rig.chain.close();
        screen.forgetHistory();
        rig.pass(0.05);
        screen.simulated.forgetRequests();
        rig.pass(10);

        assertThat(closed).isCompleted();
        assertThat(open).allMatch(CompletableFuture::isDone);
        assertThat(rig.clock.pending()).isZero();
        assertThat(screen.simulated.requests()).isEmpty();
        assertThat(screen.statuses).isEmpty();
        assertThat(Channels.BASIC.stream().map(screen::published)).allMatch(List::isEmpty);
        assertThat(screen.command(VOLUME, "1")).isCompletedExceptionally();
    }

    @Test
    void aProbeJobIdentifiesAnUnknownDisplayAndYieldsToCommands() {
        Watched screen = rig.running(IFP);
        rig.simulate(PLANAR);

        CompletableFuture<Identifier.Identity> job = rig.chain.probe(2, A6Protocol.INSTANCE, Transaction.Wait.SCAN,
                requester -> new Identifier(Makers.catalogue()).survey(requester, A6Protocol.INSTANCE,
                        A6Protocol.INSTANCE.probes(false)));
        rig.await(screen.command(VOLUME, "10"));

        assertThat(job).isNotDone();
        assertThat(rig.await(job)).isEqualTo(new Identifier.Identity(PLANAR, Identifier.Evidence.REPLIES, null));
        assertThat(rig.chain.probe(100, AsciiProtocol.INSTANCE, Transaction.Wait.SCAN,
                requester -> requester.send(Request.get(1)))).isCompletedExceptionally();
    }
}
