package org.openhab.binding.prodisplay.internal.handler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;

import org.junit.jupiter.api.Test;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedDisplay;
import org.openhab.core.library.types.DecimalType;
import org.openhab.core.library.types.IncreaseDecreaseType;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.library.types.PercentType;
import org.openhab.core.library.types.QuantityType;
import org.openhab.core.library.types.StringType;
import org.openhab.core.types.RefreshType;
import org.openhab.core.types.State;
import org.openhab.core.types.UnDefType;

/** Links, commands and states. */
class ChannelsTest {
    private final Site site = new Site();
    private final DisplayHandler handler = site.running("planar-ra", 1);
    private final SimulatedDisplay simulated = site.wire.display(1);

    @Test
    void onlyLinkedChannelsArePolled() {
        assertThat(site.published(handler, "input")).isEmpty();

        site.link(handler, "input");
        simulated.remote(Channels.INPUT, "VGA");
        site.pass(10);
        assertThat(site.published(handler, "input")).containsExactly(new StringType("HDMI1"), new StringType("VGA"));

        site.links.clear();
        handler.channelUnlinked(Site.channel(handler, "input"));
        simulated.remote(Channels.INPUT, "DVI");
        site.pass(120);
        assertThat(site.published(handler, "input")).isEmpty();
    }

    @Test
    void refreshPublishesTheStateAgainAndReadsItAfresh() {
        site.link(handler, "bass");
        List<State> before = site.published(handler, "bass");
        simulated.remote(Channels.BASS, "-7");

        site.send(handler, "bass", RefreshType.REFRESH);

        assertThat(site.published(handler, "bass")).containsExactly(before.get(0), new DecimalType(-7));
    }

    @Test
    void commandsComeBackAsStates() {
        site.send(handler, "input", new StringType("hdmi 2"));
        site.send(handler, "backlight", new PercentType(40));
        site.send(handler, "backlight", IncreaseDecreaseType.INCREASE);
        site.send(handler, "sleep-timer", new QuantityType<>("1.5 h"));

        assertThat(site.published(handler, "input")).containsExactly(new StringType("HDMI2"));
        assertThat(site.published(handler, "backlight")).containsExactly(new PercentType(40), new PercentType(41));
        assertThat(site.published(handler, "sleep-timer")).containsExactly(new QuantityType<>("90 min"));
        assertThat(simulated.value(Channels.SLEEP_TIMER)).isEqualTo("90");
    }

    @Test
    void anInvalidCommandSendsNothingIsLoggedOnceAndRestoresTheState() {
        site.link(handler, "input");
        site.published(handler, "input");

        List<String> log = Site.logOf(() -> site.send(handler, "input", new StringType("SCART\n")));

        assertThat(simulated.writes()).isZero();
        assertThat(log).singleElement().asString().contains("INFO", "SCART\\x0A", "Allowed: HDMI1,HDMI2");
        assertThat(site.published(handler, "input")).containsExactly(new StringType("HDMI1"));
    }

    @Test
    void anInvalidCommandWithNoKnownStateGivesUndef() {
        Site.logOf(() -> site.send(handler, "bass", new DecimalType(99)));

        assertThat(site.published(handler, "bass")).containsExactly(UnDefType.UNDEF);
    }

    @Test
    void aFloodOfLostCommandsIsOneLine() {
        simulated.remote(Channels.POWER, "OFF");
        site.pass(30);

        List<String> log = Site.logOf(() -> {
            for (int level = 0; level < 50; level++) {
                site.send(handler, "backlight", new PercentType(level));
                site.pass(20);
            }
        });

        assertThat(log).isNotEmpty().hasSizeLessThan(3).allMatch(line -> line.contains("backlight failed"));
    }

    @Test
    void aChannelThatTheModelLacksIsRefused() {
        List<String> log = Site.logOf(() -> {
            site.send(handler, "co2", RefreshType.REFRESH);
            site.send(handler, "co2", new DecimalType(1));
        });

        assertThat(log).singleElement().asString().contains("no such channel");
    }

    @Test
    void aCommandToAThingWithoutAPlaceGivesUndef() {
        DisplayHandler duplicate = site.display("planar-ra", Map.of());
        site.published(duplicate, "power");

        List<String> log = Site.logOf(() -> site.send(duplicate, "power", OnOffType.OFF));

        assertThat(log).singleElement().asString().contains("see the status");
        assertThat(site.published(duplicate, "power")).containsExactly(UnDefType.UNDEF);
        assertThat(simulated.writes()).isZero();
    }

    @Test
    void allDisplaysShowsTheCommonValueOrUndef() {
        site.running("iiyama-tf39", 2);
        GroupHandler all = site.allDisplays(Map.of());
        site.link(all, "input");

        site.send(all, "input", new StringType("VGA"));
        assertThat(site.published(all, "input")).endsWith(new StringType("VGA"));
        assertThat(site.wire.displays()).allMatch(display -> "VGA".equals(display.value(Channels.INPUT)));

        simulated.remote(Channels.INPUT, "DVI");
        site.pass(10);
        assertThat(site.published(all, "input")).containsExactly(UnDefType.UNDEF);
    }
}
