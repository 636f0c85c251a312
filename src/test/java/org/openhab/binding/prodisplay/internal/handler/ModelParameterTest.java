package org.openhab.binding.prodisplay.internal.handler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openhab.binding.prodisplay.internal.display.Display;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.modelfile.ModelFolder;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedDisplay;
import org.openhab.core.library.types.PercentType;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ThingRegistry;
import org.openhab.core.types.StateOption;
import org.openhab.core.types.UnDefType;

/** Things whose parameter names a model, while the files in the folder change. */
class ModelParameterTest {
    private static final String HALL = """
            version: 1
            id: hall
            extends: samsung-mdc
            timing: {commandGap: 80}
            remove: [mute]
            channels:
              input: {values: {USB_C: 0x69}}
              glow: {description: <b>&, get: 8C, set: 8C, range: 0..9}
            """;

    private final Site site = new Site();
    @TempDir
    Path path;
    private ModelFolder folder;
    private DisplayHandler handler;

    @BeforeEach
    void simulate() {
        site.wire.add(Makers.catalogue().byId("samsung-mdc"), 1);
        folder = site.useModelFiles(path);
    }

    @Test
    void theChannelsOptionsAndTimingFollowTheFile() throws IOException {
        save("hall.yml", HALL);
        start("samsung-mdc", Map.of("model", "HALL", "commandGap", new BigDecimal(50)));
        assertThat(Site.status(handler)).startsWith("ONLINE");
        assertThat(channelIds()).contains("glow", "power-state", "event").doesNotContain("mute");
        assertThat(channel("input").getChannelTypeUID()).hasToString("prodisplay:samsung-mdc-input");
        assertThat(channel("glow").getDescription()).isEqualTo("&lt;b&gt;&amp;");
        assertThat(handler.target().orElseThrow().options().commandGap()).hasMillis(80);

        // As openHAB does for a Thing that its handler has rebuilt.
        handler.getThing().setHandler(handler);
        ThingRegistry things = mock(ThingRegistry.class);
        when(things.get(handler.getThing().getUID())).thenReturn(handler.getThing());
        ChannelOptions options = new ChannelOptions(things);
        assertThat(options.getStateDescription(channel("input"), null, null).getOptions())
                .extracting(StateOption::getValue).contains("USB_C", "HDMI1");
        assertThat(options.getStateDescription(channel("glow"), null, null).getMaximum()).isEqualByComparingTo("9");

        handler.handleConfigurationUpdate(Map.of("model", ""));
        assertThat(channelIds()).contains("mute").doesNotContain("glow");
    }

    @Test
    void aMissingOrBadFileIsNamedUntilItIsMended() throws IOException {
        start("display", Map.of("model", "hall"));
        assertThat(Site.status(handler)).contains("OFFLINE (CONFIGURATION_ERROR)", "no-model-file", "hall");
        save("sign.yaml", HALL.replace("remove", "<remove"));
        assertThat(Site.status(handler)).contains("bad-model-file [\"sign.yaml\", \"5\"", "not known")
                .doesNotContain("<");
        save("sign.yaml", HALL);
        assertThat(Site.status(handler)).startsWith("ONLINE");
        Files.delete(path.resolve("sign.yaml"));
        reload();
        assertThat(Site.status(handler)).contains("no-model-file");
    }

    @Test
    void afterABadEditOrACopyTheLastGoodVersionRunsOnUndisturbed() throws IOException {
        save("hall.yaml", HALL);
        start("display", Map.of("model", "hall"));
        Display before = handler.target().orElseThrow();
        Files.writeString(path.resolve("a copy.yaml"), HALL);
        assertThat(Site.logOf(this::reload)).singleElement().asString().contains("a copy.yaml, line 2",
                "taken by hall.yaml");
        Files.writeString(path.resolve("hall.yaml"), HALL + "  oops: [");
        assertThat(Site.logOf(this::reload)).singleElement().asString().contains("hall.yaml, line 9",
                "last good version of hall keeps running");
        assertThat(handler.target()).containsSame(before);
    }

    @Test
    void aFileFollowsTheFileThatItExtends() throws IOException {
        save("a.yaml", "version: 1\nid: child\nextends: hall");
        save("b.yaml", HALL);
        start("samsung-mdc", Map.of("model", "child"));
        save("b.yaml", HALL.replace("glow", "shine"));
        assertThat(channelIds()).contains("shine").doesNotContain("glow");
    }

    @Test
    void aCycleAndATakenIdAreRefused() throws IOException {
        save("a.yaml", "version: 1\nid: a\nextends: b");
        save("b.yaml", "version: 1\nid: b\n\nextends: a");
        save("c.yaml", "version: 1\nid: lg-signage\nextends: samsung-mdc");
        assertThat(Stream.of("a", "b", "c").map(id -> Site.status(site.display("display", Map.of("model", id)))))
                .satisfiesExactly(a -> assertThat(a).contains("\"a.yaml\", \"3\"", "cycle"),
                        b -> assertThat(b).contains("\"b.yaml\", \"4\"", "cycle"),
                        c -> assertThat(c).contains("\"c.yaml\", \"2\"", "taken by a Thing type"));
    }

    @Test
    void aThingTypeTakesOnlyAFileThatExtendsIt() throws IOException {
        save("hall.yaml", HALL);
        start("lg-signage", Map.of("model", "hall"));
        assertThat(Site.status(handler)).contains("model-of-other-type");
    }

    @Test
    void aSwapOfMakeKeepsTheLinksAndForgetsTheOldDisplay() {
        start("display", Map.of("model", "samsung-mdc"));
        site.link(handler, "volume", "safety-lock");
        assertThat(handler.getThing().getProperties()).containsKey("serialNumber");
        site.wire.display(1).faults().on(Fault.DEAD);
        SimulatedDisplay other = site.wire.add(Makers.catalogue().byId("ifp6504e"), 2);
        handler.handleConfigurationUpdate(Map.of("model", "ifp6504e", "displayId", 2));
        site.pass(10);
        site.send(handler, "volume", new PercentType(12));
        assertThat(other.value(Channels.VOLUME)).isEqualTo("12");
        assertThat(site.published(handler, "safety-lock")).endsWith(UnDefType.UNDEF);
        assertThat(handler.getThing().getProperties()).doesNotContainKey("serialNumber");
    }

    private void start(String type, Map<String, Object> configuration) {
        handler = site.display(type, configuration);
        site.pass(10);
    }

    private void save(String name, String content) throws IOException {
        Files.writeString(path.resolve(name), content);
        reload();
    }

    private void reload() {
        folder.reload();
        Optional.ofNullable(handler).ifPresent(DisplayHandler::modelsChanged);
        site.pass(10);
    }

    private List<String> channelIds() {
        return handler.getThing().getChannels().stream().map(channel -> channel.getUID().getId()).toList();
    }

    private Channel channel(String id) {
        return handler.getThing().getChannels().get(channelIds().indexOf(id));
    }
}
