package org.openhab.binding.prodisplay.internal.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.prodisplay.internal.model.Channels.*;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Operation;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Hookup;

/** A Thing of an older type on a display that now has a type of its own. */
class TwinTest {
    private final Rig rig = new Rig(Hookup.LAN);

    private Watched running(String actual, String configured) {
        rig.wire.faults().on(Fault.STANDBY_ANSWERING);
        Watched screen = rig.watch(rig.simulate(Makers.catalogue().byId(actual)), Makers.catalogue().byId(configured),
                "syncClock=true").linkAll();
        rig.pass(120);
        return screen;
    }

    @ParameterizedTest
    @CsvSource({ "iiyama-lh, iiyama-tf39", "viewsonic-lfd, benq-rp03" })
    void itStaysOnlineNamesTheBetterTypeAndShowsOnlyTrueStates(String actual, String configured) {
        Watched screen = running(actual, configured);

        assertThat(screen.statuses).containsExactly(Status.online(Problem.of(Cause.BETTER_TYPE, actual, configured)));
        assertThat(screen.simulated.writes()).isZero();
        assertThat(screen.states).containsKeys(POWER, INPUT, VOLUME, BRIGHTNESS);
        screen.states.forEach((channel, value) -> assertThat(value).as(channel.id())
                .isEqualTo(channel.equals(POWER_STATE) ? "ON" : screen.truth(channel)));
        for (String power : List.of("OFF", "ON")) {
            assertThat(rig.await(screen.command(POWER, power))).contains(screen.truth(POWER)).contains(power);
        }
    }

    @ParameterizedTest
    @CsvSource({ "iiyama-lh, iiyama-tf39, volume input brightness keypad-lock",
            "viewsonic-lfd, benq-rp03, volume mute brightness contrast" })
    void everyCommandEitherMeansTheSameOrIsNotSent(String actual, String configured, String working) {
        Watched screen = running(actual, configured);
        Model model = screen.display.model();
        Set<String> worked = new HashSet<>();
        for (Control control : model.controls().stream()
                .filter(each -> each.isWritable() && !each.channel().equals(POWER)).toList()) {
            for (String value : control.codec().describe().split(",|\\.\\.")) {
                long writes = screen.simulated.writes();
                String outcome = rig.await(screen.display.command(control.channel(), value)
                        .handle((set, failure) -> failure == null ? "" : DisplayException.reason(failure)));
                if (outcome.isEmpty()) {
                    worked.add(control.id());
                    assertThat(screen.truth(control.channel())).as(control.id()).isEqualTo(value);
                } else {
                    assertThat(outcome).as(control.id()).contains(actual, "does not mean the same");
                    assertThat(screen.simulated.writes()).as(control.id()).isEqualTo(writes);
                }
            }
        }
        Operation.of(model)
                .forEach(operation -> assertThat(rig.awaitFailure(screen.display.perform(operation.on(model))))
                        .contains(actual));

        assertThat(worked).contains(working.split(" "));
        assertThat(screen.simulated.destructiveOperations()).isZero();
    }
}
