package org.openhab.binding.prodisplay.internal.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.prodisplay.internal.display.Rig.*;
import static org.openhab.binding.prodisplay.internal.maker.planar.PlanarChannels.*;
import static org.openhab.binding.prodisplay.internal.model.Channels.*;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.prodisplay.internal.LongRuns;
import org.openhab.binding.prodisplay.internal.ModelsUnderTest;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Bounds;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Quirks;
import org.openhab.binding.prodisplay.internal.model.value.Percent;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Faults;
import org.openhab.binding.prodisplay.tool.simulator.Hookup;
import org.openhab.binding.prodisplay.tool.simulator.Intent;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedDisplay;

/** Simulated hours of commands, remote controls and faults, all at random from a seed. A day with {@code -Dlong}. */
class DayOfFaultsTest {
    private static final int DISPLAYS = 25;

    private static final double SECONDS_PER_EVENT = 3;
    /** What a display is like all day, as opposed to faults that come and go. */
    private static final Set<Fault> TRAITS = EnumSet
            .complementOf(EnumSet.range(Fault.REPLY_LOST, Fault.ADAPTER_UNPLUGGED));
    private static final Set<Fault> OUTAGES = EnumSet.of(Fault.DEAD, Fault.LAN_CONTROL_NOT_SELECTED, Fault.REQUEST_LOST,
            Fault.REQUEST_REFUSED, Fault.REFUSED_ON_SOME_INPUTS);

    /** With these, the table alone cannot tell a display's true values. They have tests of their own. */
    private static final Set<Fault> UNREADABLE_TRUTH = EnumSet.of(Fault.SHORT_REPORTS, Fault.STATUS_ECHOES_OPCODE,
            Fault.OLD_INPUT_CODES, Fault.SICP_203, Fault.PHOENIX_2, Fault.HIMALAYA_2, Fault.NO_STATUS,
            Fault.WALL_ROWS_FIRST, Fault.NEWER_LOCKS);

    private final Map<SimulatedDisplay, Deque<Bytes>> keysOnTheWay = new HashMap<>();
    private final Map<Watched, Integer> keysGiven = new HashMap<>();
    private final List<CompletableFuture<?>> open = new ArrayList<>();
    private final Set<List<Object>> everTrue = new HashSet<>();
    private int refusedRemotes;
    private Random random;
    private Rig rig;
    private List<Watched> screens;

    @ParameterizedTest
    @CsvSource({ "SERIAL, 'ifp6504e iiyama-tf39 agneovo-tbx2201 planar-ra', 24", "DEVICE_SERVER, benq-rp03, 6",
            "SERIAL, samsung-mdc, 4", "DEVICE_SERVER, lg-signage, 4", "SERIAL, sharp-nec, 4",
            "DEVICE_SERVER, philips-sicp, 4", "SERIAL, iiyama-lh, 4", "SERIAL, viewsonic-lfd, 4",
            "DEVICE_SERVER, sony-bravia, 4", "SERIAL, panasonic-th, 4", "SERIAL, sharp-pn, 4", "SERIAL, smart-board, 4",
            "DEVICE_SERVER, planar-qe, 4" })
    void onceTheFaultsStopEveryStateIsTrueAndNoHarmWasDone(Hookup hookup, String types, int longHours) {
        int minutes = LongRuns.ON ? longHours * 60 : 20;
        long seed = Long.getLong("seed", 1);
        random = new Random(seed);
        rig = new Rig(hookup, seed);
        List<Model> models = Stream.of(types.split(" ")).map(Makers.catalogue()::byId).toList();
        screens = IntStream.range(0, Math.min(DISPLAYS, models.get(0).variant().highestId()))
                .mapToObj(i -> add(models.get(i % models.size()))).toList();
        DisplayGroup group = rig.chain.addGroup(true, Duration.ZERO, new Recorder());

        for (int event = 0; event < minutes * 60 / SECONDS_PER_EVENT; event++) {
            causeRandomEvent(group);
            rig.pass(SECONDS_PER_EVENT);
            open.removeIf(CompletableFuture::isDone);
        }
        rig.wire.clearAllFaults();
        rig.pass(300);
        assertThat(refusedRemotes).isLessThan(minutes / 3);
        assertThat(open).allMatch(CompletableFuture::isDone);
        assertThat(screens).allSatisfy(screen -> {
            if (screen.display.status().isOffline()) {
                // It has answered in an earlier standby, or ignored an ON, and is silent in this one.
                assertThat(screen.truth(POWER)).isEqualTo("OFF");
                assertThat(screen.states).containsEntry(POWER, Recorder.UNDEF);
            } else {
                assertTrueState(screen, POWER);
            }
        });
        // Standby hides the other channels, so the displays are switched on for the comparison.
        screens.forEach(screen -> screen.simulated.remote(POWER, "ON"));
        rig.pass(900);

        assertThat(screens).allSatisfy(screen -> {
            assertThat(screen.display.status()).isEqualTo(Status.ONLINE);
            screen.readable().forEach(channel -> assertTrueState(screen, channel));
            assertThat(neverTrue(screen)).as("published for " + screen.simulated).isEmpty();
            assertThat(screen.simulated.destructiveOperations()).isZero();
            assertThat(screen.simulated.writes()).isGreaterThan(LongRuns.ON ? longHours * 5L : 0);
            assertThat(screen.simulated.keyPresses()).isLessThanOrEqualTo(keysGiven.getOrDefault(screen, 0));
        });
    }

    private Watched add(Model model) {
        SimulatedDisplay simulated = rig.simulate(model).recordRequests(0);
        TRAITS.stream().filter(trait -> !OUTAGES.contains(trait) && random.nextInt(4) == 0)
                .filter(trait -> !UNREADABLE_TRUTH.contains(trait)).forEach(simulated.faults()::on);
        simulated.onRequest(request -> {
            if (request.intent() == Intent.KEY) {
                assertThat(keysOnTheWay.get(simulated).remove(request.data())).as("a key sent once").isTrue();
            }
        });
        model.controls().stream().filter(Control::isReadable).map(Control::channel)
                .forEach(channel -> everTrue.add(List.of(simulated, channel, simulated.value(channel))));
        // With its MAC address set, a display that falls silent is presumed to be off.
        everTrue.add(List.of(simulated, POWER, "OFF"));
        simulated.onValueChanged((channel, value) -> everTrue.add(List.of(simulated, channel, value)));
        // No read tells a Sharp's scale, so its owner has said what it is.
        Model configured = model.capability(Quirks.class).map(quirks -> quirks.byName().get("levels-to-100"))
                .map(quirk -> quirk.apply(model)).orElse(model);
        return rig.watch(simulated, configured, "refreshInterval=20", "settingsInterval=300",
                "macAddress=" + simulated.macAddress()).linkAll();
    }

    private void causeRandomEvent(DisplayGroup group) {
        Watched screen = pick(screens);
        Control control = pick(screen.display.model().controls());
        int dice = random.nextInt(100);
        if (dice < 40) {
            if (control.isWritable() && !control.setting().isMomentary()) {
                anyValueOf(control).ifPresent(value -> open.add(screen.display.command(control.channel(), value)));
            }
        } else if (dice < 50) {
            pressKey(screen);
        } else if (dice < 60) {
            open.add(screen.command(POWER, random.nextInt(4) == 0 ? "OFF" : "ON"));
        } else if (dice < 61) {
            open.add(group.command(VOLUME, Integer.toString(random.nextInt(101))));
        } else if (dice < 85) {
            useRemote(screen, dice < 63 ? screen.control(POWER) : control);
        } else if (dice < 95) {
            injectFault(screen, pick(List.of(Fault.values())));
        }
    }

    private void pressKey(Watched screen) {
        if (screen.has(REMOTE_KEY)) {
            Control keys = screen.control(REMOTE_KEY);
            List<String> names = Stream.of(keys.codec().describe().split(",")).filter(name -> !"POWER".equals(name))
                    .toList();
            String key = names.get(keysGiven.merge(screen, 1, Integer::sum) % names.size());
            Bytes data = keys.write(key, Bytes.EMPTY).data();
            keysOnTheWay.computeIfAbsent(screen.simulated, id -> new ArrayDeque<>()).add(data);
            CompletableFuture<?> press = screen.command(REMOTE_KEY, key);
            open.add(press);
            // A second copy finds nothing to match, whether it comes before the press has ended or after.
            press.whenComplete((result, failure) -> rig.clock.schedule(rig.clock.now().plusSeconds(1),
                    () -> keysOnTheWay.get(screen.simulated).removeIf(data::equals)));
        }
    }

    private void useRemote(Watched screen, Control control) {
        if (control.isReadable() && !control.is(VGA_RESOLUTION) && !control.is(INPUT_ID)) {
            try {
                anyValueOf(control).ifPresent(value -> screen.simulated.remote(control.channel(), value));
            } catch (InvalidValueException e) {
                // A menu greys some settings out, as in an energy saving mode.
                refusedRemotes++;
            }
        }
    }

    private void injectFault(Watched screen, Fault fault) {
        if (!ModelsUnderTest.canTellFromAReply(screen.simulated.model(), fault)) {
            return;
        }
        boolean ofLink = fault.scope() == Fault.Scope.LINK;
        if (TRAITS.contains(fault) && !OUTAGES.contains(fault) || ofLink && random.nextInt(10) > 0) {
            return;
        }
        Faults faults = ofLink ? rig.wire.faults() : screen.simulated.faults();
        // The same wrong digit three times over cannot be told from a value, so that fault is kept occasional.
        faults.on(fault, fault == Fault.DIGIT_CHANGED ? 0.02 : random.nextBoolean() ? 1 : 0.3);
        rig.clock.schedule(rig.clock.now().plusSeconds(random.nextInt(120)), () -> faults.off(fault));
    }

    /** Empty for a channel that takes free text. */
    private Optional<String> anyValueOf(Control control) {
        if (control.codec().bounds().isPresent()) {
            Bounds bounds = control.codec().bounds().get();
            return Optional.of(Integer.toString(bounds.min() + random.nextInt(bounds.max() - bounds.min() + 1)));
        }
        List<String> candidates = switch (control.id()) {
            case "failover-order" -> List.of("HDMI1,VGA", "OPS", "DVI,HDMI2,DISPLAYPORT");
            case "fault" -> List.of("FAN", "NONE");
            default -> List.of(control.codec().describe().split(","));
        };
        return Optional.ofNullable(control.codec().parse(pick(candidates)));
    }

    private List<String> neverTrue(Watched screen) {
        return screen.readable().stream()
                .flatMap(channel -> screen.published(channel).stream().filter(value -> !Recorder.UNDEF.equals(value)
                        && !everTrue.contains(List.of(screen.simulated, channel, step(screen.control(channel), value))))
                        .map(value -> channel + " " + value))
                .toList();
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static void assertTrueState(Watched screen, Channel channel) {
        String shown = screen.states.get(channel);
        assertThat(shown == null ? null : step(screen.control(channel), shown)).as("%s %s", screen.simulated, channel)
                .isEqualTo(screen.truth(channel));
    }

    /**
     * A scale may have fewer than 100 steps, and a percentage that was asked for stays while it means the same step.
     */
    private static String step(Control control, String value) {
        return control.codec() instanceof Percent scale && scale.parse(value) != null
                ? scale.decode(scale.encode(value))
                : value;
    }
}
