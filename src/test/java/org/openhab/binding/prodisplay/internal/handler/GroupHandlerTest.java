package org.openhab.binding.prodisplay.internal.handler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.mockito.Mockito;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Option;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedDisplay;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.library.types.PercentType;
import org.openhab.core.library.types.StringType;
import org.openhab.core.thing.ThingRegistry;
import org.openhab.core.thing.binding.builder.ChannelBuilder;
import org.openhab.core.types.StateDescription;
import org.openhab.core.types.StateDescriptionFragmentBuilder;
import org.openhab.core.types.StateOption;

/** A group of displays that each have their own bridge. */
class GroupHandlerTest {
    private static final String HALL = "prodisplay:samsung-mdc:hall";
    private static final String FOYER = "prodisplay:planar-ra:foyer";

    private final Site site = new Site();

    @Test
    void aCommandReachesTheMembersAndNoOtherDisplay() {
        SimulatedDisplay hall = site.room("hall", "samsung-mdc");
        SimulatedDisplay foyer = site.room("foyer", "planar-ra");
        SimulatedDisplay other = site.room("other", "planar-ra");
        GroupHandler group = site.group(Map.of("members", HALL + ", " + FOYER, "broadcast", true));
        site.pass(10);
        site.link(group, "volume");

        site.send(group, "volume", new PercentType(35));

        assertThat(List.of(hall, foyer)).allMatch(display -> "35".equals(display.value(Channels.VOLUME)));
        assertThat(other.writes()).isZero();
        assertThat(site.published(group, "volume")).endsWith(new PercentType(35));
        assertThat(Site.status(group)).isEqualTo("ONLINE");
    }

    @Test
    void aBroadcastIsNotSentToAChainThatHasOtherDisplays() {
        String member = site.running("planar-ra", 1).getThing().getUID().getAsString();
        site.running("planar-ra", 2);
        GroupHandler group = site.group(Map.of("members", member, "broadcast", true));

        site.send(group, "volume", new PercentType(35));

        assertThat(site.wire.display(1).value(Channels.VOLUME)).isEqualTo("35");
        assertThat(site.wire.display(2).writes()).isZero();
    }

    @Test
    void membersMayStartLateAndGo() {
        GroupHandler group = site.group(Map.of("members", List.of(HALL, FOYER)));
        site.link(group, "backlight");
        assertThat(Site.status(group)).isEqualTo("UNKNOWN");
        site.pass(10);
        assertThat(Site.status(group)).startsWith("OFFLINE").contains(HALL, FOYER);

        site.room("hall", "samsung-mdc").remote(Channels.BACKLIGHT, "41");
        site.pass(10);
        assertThat(Site.status(group)).startsWith("ONLINE").contains(FOYER).doesNotContain(HALL);
        assertThat(site.published(group, "backlight")).endsWith(new PercentType(41));

        site.room("foyer", "planar-ra");
        site.removeRoom("hall");
        site.pass(10);
        assertThat(Site.status(group)).startsWith("ONLINE").contains(HALL).doesNotContain(FOYER);
    }

    @Test
    void aMemberThatIsNamedTwiceIsAMistake() {
        assertThat(Site.status(site.group(Map.of("members", List.of(HALL, HALL))))).contains("CONFIGURATION_ERROR",
                HALL);
    }

    @Test
    void problemsNameWhatIsOfflineOrFaulty() {
        SimulatedDisplay hall = site.room("hall", "samsung-mdc");
        SimulatedDisplay foyer = site.room("foyer", "planar-ra");
        GroupHandler group = site.group(Map.of());
        site.pass(10);
        site.link(group, "problems", "offline-count");
        assertThat(site.published(group, "problems")).containsOnly(new StringType("NONE"));

        hall.remote(Channels.FAULT, "FAN");
        foyer.faults().on(Fault.DEAD);
        site.pass(90);

        assertThat(site.published(group, "problems")).endsWith(new StringType("foyer: OFFLINE; hall: FAN"));
        assertThat(site.published(group, "offline-count")).map(Object::toString).startsWith("0").endsWith("1");
    }

    @Test
    void displaysSwitchOnInTheOrderOfTheMembersAndADeadOneTakesOnlyItsTurn() {
        Map<String, SimulatedDisplay> rooms = new LinkedHashMap<>();
        Stream.of("c", "dead", "a", "b")
                .forEach(name -> rooms.put(name, site.room(name, "planar-ra").remote(Channels.POWER, "OFF")));
        rooms.get("dead").faults().on(Fault.DEAD);
        GroupHandler group = site.group(Map.of("powerOnInterval", 3000, "members",
                rooms.keySet().stream().map(name -> "prodisplay:planar-ra:" + name).toList()));
        site.pass(30);

        group.handleCommand(Site.channel(group, "power"), OnOffType.ON);

        List<String> order = new ArrayList<>();
        for (int second = 1; second <= 12; second++) {
            site.pass(1);
            order.add(Stream.of("a", "b", "c").filter(name -> rooms.get(name).writes() > 0)
                    .collect(Collectors.joining()));
        }
        assertThat(order).containsSubsequence("c", "c", "c", "ac", "ac", "abc").doesNotContain("a", "b", "bc");
    }

    @Test
    void theInputsOnOfferAreThoseOfTheMembers() {
        site.room("foyer", "planar-ra");
        GroupHandler group = site.group(Map.of());
        ThingRegistry things = Mockito.mock(ThingRegistry.class);
        Mockito.when(things.get(group.getThing().getUID())).thenReturn(group.getThing());
        StateDescription all = StateDescriptionFragmentBuilder.create()
                .withOptions(List.of(new StateOption("HDMI1", "Eins"), new StateOption("MAGIC_INFO", "MagicInfo")))
                .build().toStateDescription();

        List<StateOption> offered = new ChannelOptions(things)
                .getStateDescription(ChannelBuilder.create(Site.channel(group, "input")).build(), all, null)
                .getOptions();

        assertThat(offered).map(StateOption::getValue).containsExactlyInAnyOrderElementsOf(Makers.catalogue()
                .byId("planar-ra").control("input").codec().options().stream().map(Option::value).toList());
        assertThat(offered).map(StateOption::getLabel).contains("Eins");
    }
}
