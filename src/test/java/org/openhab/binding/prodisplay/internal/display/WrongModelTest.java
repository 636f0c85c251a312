package org.openhab.binding.prodisplay.internal.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.prodisplay.internal.display.Rig.*;
import static org.openhab.binding.prodisplay.internal.model.Channels.*;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.prodisplay.internal.LongRuns;
import org.openhab.binding.prodisplay.internal.ModelsUnderTest;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Operation;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Intent;
import org.openhab.binding.prodisplay.tool.simulator.ReceivedRequest;

class WrongModelTest {
    /**
     * Each model with each other Thing type that does not run on it, where one of the two is under test. A display sees
     * only the probes of a Thing of another protocol, so unless {@code -Dlong} is given, one such Thing will do.
     */
    static Stream<Arguments> mixUps() {
        List<Model> underTest = ModelsUnderTest.all();
        return Makers.catalogue().all().stream().flatMap(actual -> Makers.catalogue().all().stream()
                .filter(configured -> !configured.equals(actual) && !configured.alsoRunsOn().contains(actual.id()))
                .filter(configured -> underTest.contains(actual) || underTest.contains(configured))
                .filter(configured -> LongRuns.ON || configured.protocol().equals(actual.protocol())
                        || configured.equals(nextOfAnotherProtocol(actual)))
                .map(configured -> Arguments.of(actual, configured)));
    }

    private static Model nextOfAnotherProtocol(Model model) {
        List<Model> all = Makers.catalogue().all();
        return Stream.concat(all.stream().skip(all.indexOf(model)), all.stream())
                .filter(other -> !other.protocol().equals(model.protocol())).findFirst().orElseThrow();
    }

    @ParameterizedTest
    @MethodSource("mixUps")
    void nothingIsWrittenAndTheStatusNamesTheRightType(Model actual, Model configured) {
        Rig rig = new Rig();
        Watched screen = rig.watch(rig.simulate(actual), configured, "syncClock=true").linkAll();

        CompletableFuture<Optional<String>> volume = screen.command(VOLUME, "10");
        tryEverything(rig, screen);

        assertThat(screen.statuses).extracting(Status::problem)
                .containsExactly(Problem.of(Cause.WRONG_MODEL, actual.id()));
        assertThat(rig.awaitFailure(volume)).contains(actual.id());
        assertThat(screen.simulated.writes()).isZero();
    }

    @ParameterizedTest
    @MethodSource("mixUps")
    void onlyPowerOnIsWrittenWhenTheDisplayStartsInStandbyOnABadLine(Model actual, Model configured) {
        Rig rig = new Rig();
        rig.wire.faults().on(Fault.REPLY_LOST, 0.1).on(Fault.REPLY_LATE, 0.1).on(Fault.REPLY_REPEATED, 0.1)
                .on(Fault.REFUSING_AFTER_POWER_ON);
        Watched screen = rig.watch(rig.simulate(actual).remote(POWER, "OFF"), configured).linkAll();

        tryEverything(rig, screen);
        screen.command(POWER, "ON");
        rig.pass(5);
        screen.simulated.remote(POWER, "ON");
        tryEverything(rig, screen);

        assertThat(screen.simulated.writes()).isEqualTo(screen.simulated.count(Intent.POWER_ON));
        assertThat(screen.display.status().text()).contains(actual.id());
    }

    @ParameterizedTest
    @MethodSource("mixUps")
    void nothingIsWrittenHoweverSlowTheDisplayIs(Model actual, Model configured) {
        for (Fault slow : List.of(Fault.REPLY_IN_TURN, Fault.REPLY_LATE)) {
            // Only a display of the same protocol answers at all, so only there can the time matter.
            int step = actual.protocol().equals(configured.protocol()) ? 1 : 16;
            for (int millis = 100; millis <= 5000; millis += step * (millis < 2000 ? 100 : 300)) {
                Rig rig = new Rig();
                rig.wire.faults().on(slow).lasting(slow, Duration.ofMillis(millis));
                Watched screen = rig.watch(rig.simulate(actual), configured).linkAll();
                rig.pass(90);
                tryEverything(rig, screen);

                assertThat(screen.simulated.writes()).as("%s of %d ms", slow, millis).isZero();
                assertThat(screen.display.status().isOffline()).as("%s of %d ms", slow, millis).isTrue();
            }
        }
    }

    @ParameterizedTest
    @MethodSource("mixUps")
    void nothingIsWrittenToADisplayThatIgnoresWhatItDoesNotKnow(Model actual, Model configured) {
        for (double loss : new double[] { 0, 0.3 }) {
            Rig rig = new Rig();
            rig.wire.faults().on(Fault.UNKNOWN_IGNORED).on(Fault.REPLY_LOST, loss);
            Watched screen = rig.watch(rig.simulate(actual), configured).linkAll();
            tryEverything(rig, screen);

            assertThat(screen.simulated.writes()).isZero();
            assertThat(screen.display.status().isOffline()).isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource({ "iiyama-tf39, planar-ra", "planar-ra, iiyama-tf39", "ifp6504e, iiyama-tf39" })
    void powerOnAsTheFirstCommandSoonNamesTheRightType(String actual, String configured) {
        Rig rig = new Rig();
        Watched screen = rig.watch(rig.simulate(Makers.catalogue().byId(actual)), Makers.catalogue().byId(configured));

        CompletableFuture<Optional<String>> on = screen.command(POWER, "ON");
        rig.pass(5);

        assertThat(on).isDone();
        assertThat(rig.awaitFailure(on)).contains("answers as " + actual);
    }

    @Test
    void aDisplayIsCheckedAgainAfterASilenceBecauseItMayHaveBeenSwapped() {
        Rig rig = new Rig();
        Watched screen = rig.running(PLANAR);
        screen.simulated.faults().on(Fault.DEAD);
        rig.pass(30);
        screen.forgetHistory();

        rig.wire.clearAllFaults();
        rig.passUntil(30, () -> screen.readsOf(VOLUME) > 0);

        assertThat(screen.simulated.requests()).extracting(ReceivedRequest::opcode).containsSubsequence(0x19, 0xA1,
                0xAD);
    }

    @Test
    void aDisplayThatWillNotNameItselfRuns() {
        Rig rig = new Rig();
        Watched screen = rig.add(TBX);
        screen.strike(Fault.REQUEST_REFUSED, request -> request.opcode() == 0xA2);

        rig.pass(10);

        assertThat(rig.await(screen.command(VOLUME, "10"))).contains("10");
    }

    @Test
    void anUnknownDisplayDoesNotRunAsAPlanar() {
        Rig rig = new Rig();
        Watched screen = rig.watch(rig.simulate(IIYAMA), PLANAR).linkAll();
        screen.strike(Fault.REQUEST_REFUSED, request -> request.opcode() == 0xA1);

        tryEverything(rig, screen);

        assertThat(screen.statuses).extracting(status -> status.problem().cause())
                .containsExactly(Cause.UNCONFIRMED_MODEL);
        assertThat(screen.simulated.writes()).isZero();
    }

    @Test
    void aPlanarThatRefusesEverythingForAWhileIsNotCalledAnotherModel() {
        Rig rig = new Rig();
        Watched screen = rig.running(PLANAR);

        screen.simulated.faults().on(Fault.REQUEST_REFUSED);
        rig.pass(100);
        rig.wire.clearAllFaults();
        rig.pass(10);

        assertThat(rig.await(screen.command(VOLUME, "10"))).contains("10");
        assertThat(screen.statuses).isEmpty();
    }

    @Test
    void aDisplayThatHidesInStandbyIsNamedOnceItsRemoteSwitchesItOn() {
        Rig rig = new Rig();
        rig.wire.faults().on(Fault.STANDBY_ANSWERING);
        Watched screen = rig.watch(rig.simulate(IIYAMA).remote(POWER, "OFF"), IFP);
        rig.pass(60);

        screen.simulated.remote(POWER, "ON");
        rig.pass(40);

        assertThat(screen.display.status().problem()).isEqualTo(Problem.of(Cause.WRONG_MODEL, "iiyama-tf39"));
    }

    @Test
    void theCheckCanBeSwitchedOff() {
        Rig rig = new Rig();
        Watched screen = rig.add(PLANAR, "verifyModel=false");

        rig.pass(10);

        assertThat(screen.statuses).containsExactly(Status.ONLINE);
        assertThat(screen.simulated.requests()).extracting(ReceivedRequest::opcode).doesNotContain(0x19, 0xA1);
    }

    private static void tryEverything(Rig rig, Watched screen) {
        screen.command(POWER, "OFF");
        if (!screen.dimmer().equals(VOLUME)) {
            screen.command(screen.dimmer(), "1");
        }
        Model model = screen.display.model();
        Operation.of(model).forEach(operation -> screen.display.perform(operation.on(model)));
        rig.pass(400);
    }
}
