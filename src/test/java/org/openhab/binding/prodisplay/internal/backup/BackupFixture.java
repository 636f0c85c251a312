package org.openhab.binding.prodisplay.internal.backup;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

import org.openhab.binding.prodisplay.internal.display.Display;
import org.openhab.binding.prodisplay.internal.handler.Site;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Codec;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Option;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedules;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedDisplay;

/** A simulated display and its Thing on a fake clock, with the three verbs. */
final class BackupFixture {
    final Site site;
    final Model model;
    final Display display;
    final SimulatedDisplay simulated;

    BackupFixture(String model) {
        this(new Site(), model, 1);
    }

    BackupFixture(Site site, String modelId, int id) {
        this.site = site;
        display = site.running(modelId, id).target().orElseThrow();
        model = display.model();
        simulated = site.wire.display(id);
    }

    <T> T await(CompletableFuture<T> work) {
        return site.clock.await(work, Duration.ofMinutes(15));
    }

    String backup() {
        return await(Backup.take(display)).text();
    }

    Plan plan(String text) {
        return new Plan(BackupFile.parse(text), model, Makers.catalogue());
    }

    List<String> diff(String text) {
        return await(Comparison.of(display, plan(text))).differences();
    }

    Restoration restore(String text) {
        return await(Restoration.run(display, plan(text)));
    }

    /** As {@link #restore}, and nothing may fail. */
    Restoration restoreAll(String text) {
        Restoration restoration = restore(text);
        assertThat(restoration.failed().lines()).isEmpty();
        return restoration;
    }

    BackupFixture remote(Object... channelsAndValues) {
        for (int i = 0; i < channelsAndValues.length; i += 2) {
            simulated.remote((Channel) channelsAndValues[i], channelsAndValues[i + 1].toString());
        }
        return this;
    }

    void schedule(int slot, String on, String days) {
        await(display.perform(
                model.capability(Schedules.class).orElseThrow().write(slot, true, on, "22:00", days, "HDMI1")));
    }

    /** The true values of what a backup covers, and the schedules. */
    Map<String, String> truth() {
        Map<String, String> truth = new LinkedHashMap<>();
        for (Control control : Coverage.of(model)) {
            try {
                truth.put(control.id(), simulated.value(control.channel()));
            } catch (IllegalArgumentException e) {
                // This member of the family lacks it.
            }
        }
        model.capability(Schedules.class)
                .ifPresent(timers -> truth.put("schedules", await(display.perform(timers.readAll())).toString()));
        return truth;
    }

    List<String> changesSince(Map<String, String> before) {
        Map<String, String> now = truth();
        return before.keySet().stream().filter(name -> !before.get(name).equals(now.get(name)))
                .map(name -> name + " " + before.get(name) + " is " + now.get(name)).toList();
    }

    /** Gives each setting a random value, as far as the display takes it. */
    void scramble(long seed) {
        Random random = new Random(seed);
        for (Control control : Coverage.of(model).stream().sorted(Coverage.ORDER).toList()) {
            Codec codec = control.codec();
            List<String> values = !codec.options()
                    .isEmpty()
                            ? codec.options().stream().map(Option::value).toList()
                            : codec.bounds()
                                    .map(bounds -> IntStream.rangeClosed(bounds.min(), bounds.max())
                                            .mapToObj(Integer::toString).toList())
                                    .orElse(List.of("ON", "OFF", "HDMI2,HDMI1"));
            try {
                simulated.remote(control.channel(), values.get(random.nextInt(values.size())));
            } catch (IllegalArgumentException | DisplayException e) {
                // It stays as it is.
            }
        }
        site.pass(10);
    }
}
