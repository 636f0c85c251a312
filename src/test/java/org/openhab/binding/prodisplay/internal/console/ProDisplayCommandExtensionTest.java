package org.openhab.binding.prodisplay.internal.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.prodisplay.internal.backup.Store;
import org.openhab.binding.prodisplay.internal.display.Display;
import org.openhab.binding.prodisplay.internal.display.DisplayGroup;
import org.openhab.binding.prodisplay.internal.display.Recorder;
import org.openhab.binding.prodisplay.internal.handler.BridgeHandler;
import org.openhab.binding.prodisplay.internal.handler.DisplayHandler;
import org.openhab.binding.prodisplay.internal.handler.GroupHandler;
import org.openhab.binding.prodisplay.internal.scan.Wiring;
import org.openhab.binding.prodisplay.internal.time.FakeScheduler;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedChain;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.io.console.Console;
import org.openhab.core.thing.Bridge;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingRegistry;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingStatusDetail;
import org.openhab.core.thing.ThingStatusInfo;
import org.openhab.core.thing.ThingTypeUID;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.binding.builder.BridgeBuilder;
import org.openhab.core.thing.binding.builder.ThingBuilder;

@Timeout(60)
class ProDisplayCommandExtensionTest {
    private static final String BRIDGE = "prodisplay:serial:hall";
    private static final String LEFT = "prodisplay:ifp6504e:hall:left";

    private final FakeScheduler clock = new FakeScheduler();
    private final Wiring wiring = new Wiring(clock);
    private final List<Thing> things = new ArrayList<>();
    private final ThingRegistry registry = mock(ThingRegistry.class);
    private final ProDisplayCommandExtension extension = new ProDisplayCommandExtension(registry);

    @BeforeEach
    void addThings() {
        when(registry.getAll()).thenReturn(things);
        wiring.simulated.baudRate(SimulatedChain.UNLIMITED_BAUD_RATE);
        wiring.simulate("ifp6504e", 1);
        wiring.simulate("ifp6504e", 2);
        BridgeHandler bridgeHandler = mock(BridgeHandler.class);
        when(bridgeHandler.chain()).thenReturn(Optional.of(wiring.chain));
        Bridge bridge = BridgeBuilder.create(new ThingTypeUID("prodisplay", "serial"), new ThingUID(BRIDGE))
                .withConfiguration(new Configuration(Map.of("scanUpTo", 2))).build();
        bridge.setHandler(bridgeHandler);
        bridge.setStatusInfo(new ThingStatusInfo(ThingStatus.ONLINE, ThingStatusDetail.NONE, null));
        things.add(bridge);
        when(registry.get(bridge.getUID())).thenReturn(bridge);

        Display display = wiring.configure("ifp6504e", 1);
        DisplayHandler handler = mock(DisplayHandler.class);
        when(handler.target()).thenReturn(Optional.of(display));
        Thing left = add(LEFT, 1);
        left.setHandler(handler);
        left.setStatusInfo(bridge.getStatusInfo());
    }

    @Test
    void listsBridgesWithTheirDisplays() {
        run("get left power");
        add("prodisplay:planar-ra:hall:right", 2);
        things.add(ThingBuilder.create(new ThingTypeUID("other", "lamp"), new ThingUID("other:lamp:a")).build());

        assertThat(run("list")).containsExactly(BRIDGE + " " + wiring.chain.name() + " ONLINE",
                "  " + LEFT + " id 1 ONLINE | power ON", "  prodisplay:planar-ra:hall:right id 2 UNINITIALIZED");
    }

    @Test
    void listsLabelModelPowerAndAStatusInWords() {
        run("get left power");
        things.get(1).setLabel("Left Wall");
        things.get(1).setProperty("modelId", "IFP6504E-AE");
        add("prodisplay:planar-ra:hall:right", 2).setStatusInfo(new ThingStatusInfo(ThingStatus.OFFLINE,
                ThingStatusDetail.CONFIGURATION_ERROR, "@text/offline.duplicate-id [\"2\"]"));

        assertThat(run("list")).contains("  " + LEFT + " id 1 ONLINE | Left Wall | IFP6504E-AE | power ON")
                .anyMatch(line -> line.endsWith("Another display on this bridge already has id 2."));
    }

    @Test
    void saysThatANameFitsSeveralThings() {
        add("prodisplay:planar-ra:foyer:left", 2);

        assertThat(run("get left")).singleElement().asString().startsWith("\"left\" fits several Things");
    }

    @Test
    void setsGetsAndChecksAGroup(@TempDir Path folder) {
        GroupHandler handler = mock(GroupHandler.class);
        DisplayGroup group = wiring.chain.addGroup(false, Duration.ZERO, new Recorder());
        when(handler.target()).thenReturn(Optional.of(group));
        when(handler.members()).thenReturn(group.members());
        when(handler.store()).thenReturn(new Store(folder, Runnable::run));
        add("prodisplay:group:site", 1).setHandler(handler);

        assertThat(run("set site volume 20")).containsExactly("display 1\tvolume\t20");
        assertThat(run("get site volume")).containsExactly("display 1\tvolume\t20");
        assertThat(run("check site")).containsExactly("display 1, not compared: no backup \"standard\" is kept",
                "No problem found.");
        assertThat(run("inventory site")).hasSize(2).last().asString().contains(",1,ifp6504e,IFP6504E-AE,");
    }

    @Test
    void saysSoIfThereIsNothingToList() {
        things.clear();

        assertThat(run("list")).singleElement().asString().startsWith("There are no Things");
        assertThat(run("scan hall")).singleElement().asString().contains("no such Thing yet");
    }

    @Test
    void setsGetsAndTraces() {
        assertThat(run("set " + LEFT + " input hdmi 2 volume 20")).containsExactly("1 input HDMI2", "1 volume 20");
        assertThat(run("GET left volume")).containsExactly("1 volume 20");
        assertThat(run("trace left")).anyMatch(line -> line.endsWith("set volume 20"));
        assertThat(run("trace hall")).anyMatch(line -> line.endsWith("set volume 20"));
        assertThat(run("stats")).contains("1 status ONLINE").first().asString().startsWith(BRIDGE);
        assertThat(run("stats left")).contains("line damaged-frames 0");
    }

    @Test
    void savesComparesAndRestores(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("left.txt");
        run("set left volume 7");
        assertThat(run("backup left " + file)).singleElement().asString().contains("saved in " + file);
        assertThat(run("backup left")).isEqualTo(Files.readAllLines(file));
        run("set left volume 9");

        assertThat(run("backup left " + file)).singleElement().asString().contains("exists already");
        assertThat(run("backup left " + folder.resolve("no/left.txt"))).singleElement().asString()
                .contains("cannot be written");
        assertThat(run("diff left " + file)).containsExactly("1 volume 9 -> 7");
        assertThat(run("restore left " + file)).containsExactly("1 volume 7", "Restored.");
        assertThat(run("diff left " + file)).containsExactly("No setting differs.");
    }

    @Test
    void scansTheIdsThatAreNoThings() {
        assertThat(run("scan hall")).contains("Id 1 is left out: it is a Thing already (ifp6504e).").last().asString()
                .startsWith("2 ifp6504e at ");
        assertThat(run("scan hall 3")).last().asString().startsWith("No display found.");
    }

    @Test
    void reportsOnAThingThatDoesNotRunAndOnABareId() {
        add("prodisplay:planar-ra:hall:right", 2);

        assertThat(run("get right")).singleElement().asString().contains("is not running");
        assertThat(run("trace right")).containsExactly("No frames lately.");
        assertThat(run("report right")).contains("Configured as: planar-ra", "Answers as: ifp6504e");
        assertThat(run("report hall 150")).contains("Answers as: nothing, there is no answer");
        assertThat(wiring.writes()).isZero();
    }

    @Test
    void takesTheHighestIdOfAnyModel() {
        add("prodisplay:lg-signage:hall:far", 1000);

        assertThat(run("trace far")).containsExactly("No frames lately.");
        assertThat(run("report far")).contains("Report of display 1000", "Configured as: lg-signage");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = { "reboot | There is no verb \"reboot\"",
            "set left | set <display or group> <channel>",
            "get hall | The display or group cannot be \"hall\". Allowed: " + LEFT,
            "get left remote-key | can only be written", "set left volume 101 | Allowed: 0..100",
            "scan hall 1001 | Allowed: 0..1000", "scan left | The bridge cannot be", "report hall | a bridge and an id",
            "restore left missing.txt | cannot be read", "report hall x | displayId cannot be \"x\"" })
    void badUsageNamesItsCause(String line, String message) {
        assertThat(run(line).get(0)).contains(message);
        assertThat(wiring.writes()).isZero();
    }

    @Test
    void anAmbiguousNameListsItsCandidates() {
        add("prodisplay:planar-ra:hall:left", 2);

        assertThat(run("get left").get(0)).endsWith(LEFT + ", prodisplay:planar-ra:hall:left");
    }

    @Test
    void anInterruptEndsAScan() {
        Thread.currentThread().interrupt();

        List<String> lines = execute("scan hall 3-255");

        assertThat(Thread.interrupted()).isTrue();
        assertThat(lines).endsWith("Interrupted.");
    }

    @Test
    void showsAllUsagesWithoutAVerb() {
        assertThat(run("")).hasSize(Verb.values().length).isEqualTo(extension.getUsages());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = { "s | scan set stats", "scan p | " + BRIDGE, "get p | " + LEFT,
            "get left vo | volume", "get left remote-k | ''", "set left remote-k | remote-key",
            "set left power o | OFF ON", "set left power ON input hdmi1 | HDMI1", "set left volume i | INCREASE",
            "set nobody v | ''", "trace left x | ''", "list p | ''", "nonsense p | ''" })
    void completesEachWord(String line, String expected) {
        String[] words = line.split(" ");
        List<String> candidates = new ArrayList<>();

        extension.getCompleter().complete(words, words.length - 1, words[words.length - 1].length(), candidates);

        assertThat(String.join("", candidates).strip()).isEqualTo(expected);
    }

    private Thing add(String uid, int displayId) {
        Thing thing = ThingBuilder.create(new ThingTypeUID("prodisplay", uid.split(":")[1]), new ThingUID(uid))
                .withBridge(new ThingUID(BRIDGE)).withConfiguration(new Configuration(Map.of("displayId", displayId)))
                .build();
        things.add(thing);
        return thing;
    }

    /** A verb blocks its thread, so it gets another one while this one moves the clock. */
    private List<String> run(String line) {
        return clock.awaitOtherThread(() -> execute(line));
    }

    private List<String> execute(String line) {
        List<String> lines = new ArrayList<>();
        extension.execute(line.isEmpty() ? new String[0] : line.split(" "), mock(Console.class, call -> {
            lines.add(call.getArgument(0));
            return null;
        }));
        return lines;
    }
}
