package org.openhab.binding.prodisplay.internal.handler;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.prodisplay.internal.line.LineEvent;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.scan.ChainScan;
import org.openhab.binding.prodisplay.internal.scan.IdList;
import org.openhab.binding.prodisplay.tool.simulator.Hookup;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedDisplay;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.types.UnDefType;

/** A bridge whose Things are of the wrong type, or have the wrong id. */
class WrongThingTest {
    private final Site site = new Site(Hookup.DEVICE_SERVER);

    @ParameterizedTest
    @ValueSource(strings = { "lg-signage", "samsung-mdc" })
    void theStatusNamesTheTypeAndIdThatAnswer(String type) {
        SimulatedDisplay samsung = simulate("samsung-mdc", 0);
        DisplayHandler thing = site.display(type, Map.of());

        site.pass(60);

        assertThat(Site.status(thing)).isEqualTo(
                "OFFLINE (COMMUNICATION_ERROR): @text/offline.another-answers [\"1\", \"samsung-mdc\", \"0\"]");
        assertThat(samsung.writes()).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = { 0, 120 })
    void theRightThingTakesThePlaceOfTheWrongOneWheneverItStarts(int secondsLater) {
        simulate("samsung-mdc", 0);
        DisplayHandler wrong = site.display("lg-signage", Map.of());
        site.pass(secondsLater);
        DisplayHandler right = site.display("samsung-mdc", Map.of("displayId", 0));

        site.pass(90);

        assertThat(Site.status(right)).isEqualTo("ONLINE");
        assertThat(Site.status(wrong)).contains("offline.mixed-framings");
    }

    @Test
    void aThingWhoseDisplayAnswersKeepsItsPlace() {
        DisplayHandler first = site.running("lg-signage", 1);
        DisplayHandler second = site.display("samsung-mdc", Map.of("displayId", 0));

        site.pass(3600);

        assertThat(Site.status(first)).isEqualTo("ONLINE");
        assertThat(Site.status(second)).contains("offline.mixed-framings");
    }

    @Test
    void aSilentBridgeIsScannedOnceInAQuarterOfAnHour() {
        site.display("lg-signage", Map.of());
        List<LineEvent> sent = watchRequests();

        List<Integer> minutesWithScan = new ArrayList<>();
        for (int minute = 0; minute < 60; minute += 5) {
            site.pass(300);
            if (sent.stream().anyMatch(event -> event.displayId() == 16)) {
                minutesWithScan.add(minute);
            }
            sent.clear();
        }

        assertThat(minutesWithScan).containsExactly(0, 15, 30, 45);
    }

    @Test
    void aDisplayOfAUsersOwnProtocolGetsNoProbeOfAnyOther(@TempDir Path folder) throws IOException {
        Files.copy(Path.of("examples/prodisplay/acme-wall.yaml"), folder.resolve("acme-wall.yaml"));
        site.useModelFiles(folder);
        DisplayHandler thing = site.display("display", Map.of("model", "acme-wall"));
        List<LineEvent> sent = watchRequests();

        site.pass(3600);
        ChainScan.start(site.bridgeHandler.chain().orElseThrow(), IdList.upTo(16), finding -> {
        });
        site.pass(120);

        assertThat(sent).isNotEmpty().map(LineEvent::protocol).containsOnly(thing.model().orElseThrow().protocol());
    }

    @ParameterizedTest
    @ValueSource(ints = { -3, 300 })
    void aBadScanLimitIsNamedByItsLabelAndStopsNoDisplay(int limit) {
        DisplayHandler display = site.running("planar-ra", 1);

        site.bridgeHandler.handleConfigurationUpdate(Map.of("scanUpTo", limit));
        site.pass(10);

        assertThat(Site.status(site.bridgeHandler)).isEqualTo(
                "ONLINE: @text/offline.invalid-parameter [\"@text/parameter.scanUpTo\", \"%d\", \"1..255\"]", limit);
        assertThat(Statuses.inEnglish(site.bridge.getStatusInfo().getDescription()))
                .isEqualTo("The parameter scanUpTo cannot be \"%d\". Allowed: 1..255", limit);
        assertThat(Site.status(display)).isEqualTo("ONLINE");
    }

    @ParameterizedTest
    @ValueSource(ints = { 2, -1 })
    void aThingThatIsPointedAtNothingKeepsNoStateOfItsFormerDisplay(int id) {
        DisplayHandler display = site.running("samsung-mdc", 1);
        site.link(display, "power", "power-state", "fault", "reachable");

        display.handleConfigurationUpdate(Map.of("displayId", id));
        site.pass(60);

        assertThat(List.of("power", "power-state", "fault"))
                .allSatisfy(channel -> assertThat(site.published(display, channel)).endsWith(UnDefType.UNDEF));
        assertThat(site.published(display, "reachable")).endsWith(OnOffType.OFF);
    }

    @Test
    void aNewThingTakesItsIdOutOfTheInbox() {
        List<Integer> withdrawn = new ArrayList<>();
        site.bridgeHandler.onOffersOutdated(withdrawn::add);

        site.running("planar-ra", 3);
        site.allDisplays(Map.of());

        assertThat(withdrawn).containsExactly(3);
    }

    private SimulatedDisplay simulate(String model, int id) {
        return site.wire.add(Makers.catalogue().byId(model), id);
    }

    private List<LineEvent> watchRequests() {
        List<LineEvent> sent = new ArrayList<>();
        site.bridgeHandler.chain().orElseThrow().observe(event -> {
            if (event.kind() == LineEvent.Kind.SENT) {
                sent.add(event);
            }
        });
        return sent;
    }
}
