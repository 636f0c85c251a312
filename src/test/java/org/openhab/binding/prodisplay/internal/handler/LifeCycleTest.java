package org.openhab.binding.prodisplay.internal.handler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.clearInvocations;
import static org.mockito.Mockito.verifyNoInteractions;
import static org.openhab.binding.prodisplay.internal.handler.Site.status;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;

import org.junit.jupiter.api.Test;
import org.openhab.binding.prodisplay.internal.ForEachModel;
import org.openhab.binding.prodisplay.internal.display.Chain;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Hookup;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedDisplay;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.library.types.PercentType;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingStatusDetail;
import org.openhab.core.thing.ThingStatusInfo;

/** Statuses, and how Things follow their bridge. */
class LifeCycleTest {
    private static final String IIYAMA = "iiyama-tf39";

    private final Site site = new Site();

    @ForEachModel
    void aThingLeavesInitializingAtOnceAndComesOnline(Model model) {
        site.wire.add(model, 1);
        DisplayHandler handler = site.display(model.id(), Map.of());
        assertThat(status(site.bridgeHandler)).isEqualTo("UNKNOWN");
        assertThat(status(handler)).isEqualTo("UNKNOWN");

        site.pass(10);

        assertThat(status(site.bridgeHandler)).isEqualTo("ONLINE");
        assertThat(status(handler)).isEqualTo("ONLINE");
        assertThat(site.published(handler, "power")).containsExactly(OnOffType.ON);
        assertThat(handler.getThing().getProperties().getOrDefault("vendor", "")).isEqualTo(model.vendor());
        // Only these two have no read of their firmware.
        assertThat(handler.getThing().getProperties().containsKey("firmwareVersion"))
                .isEqualTo(!List.of("sony-bravia", "sharp-pn").contains(model.id()));
        assertThat(handler.getThing().getProperties()).containsEntry("uniqueId",
                site.bridge.getProperties().get("uniqueId") + "/1");
    }

    @Test
    void aSilentDisplayStaysOfflineWhenItsBridgeIsOnline() {
        DisplayHandler handler = site.display(IIYAMA, Map.of("displayId", 7));
        site.pass(60);

        handler.bridgeStatusChanged(site.bridge.getStatusInfo());
        site.pass(0);

        assertThat(status(site.bridgeHandler)).isEqualTo("ONLINE");
        assertThat(status(handler)).isEqualTo("OFFLINE (COMMUNICATION_ERROR): @text/offline.no-answer [\"7\"]");
    }

    @Test
    void anUnpluggedAdapterTakesBridgeAndDisplayOfflineUntilItIsBack() {
        DisplayHandler handler = site.running(IIYAMA, 1);

        site.wire.faults().on(Fault.ADAPTER_UNPLUGGED);
        site.pass(30);
        assertThat(status(site.bridgeHandler)).startsWith("OFFLINE (COMMUNICATION_ERROR): @text/offline.port-");
        assertThat(status(handler)).startsWith("OFFLINE (BRIDGE_OFFLINE): @text/offline.port-");

        site.wire.clearAllFaults();
        site.pass(90);
        assertThat(status(handler)).isEqualTo("ONLINE");
    }

    @Test
    void standbyStaysOnlineWhileThePortIsClosed() {
        Site lan = new Site(Hookup.LAN);
        DisplayHandler handler = lan.running(IIYAMA, 1);
        lan.wire.display(1).faults().on(Fault.STANDBY_PORT_CLOSED);

        lan.send(handler, "power", OnOffType.OFF);
        lan.pass(120);
        handler.bridgeStatusChanged(new ThingStatusInfo(ThingStatus.OFFLINE, ThingStatusDetail.NONE, null));
        lan.pass(0);

        assertThat(status(handler)).startsWith("ONLINE: @text/online.standby-presumed");
        assertThat(lan.published(handler, "power")).endsWith(OnOffType.OFF);
    }

    @Test
    void childrenMoveToTheChainOfAReconfiguredBridgeWithTheirLinks() {
        DisplayHandler handler = site.running(IIYAMA, 1);
        site.link(handler, "volume");
        Chain before = site.bridgeHandler.chain().orElseThrow();

        site.bridgeHandler.handleConfigurationUpdate(Map.of("timeout", 500));
        site.wire.display(1).remote(Channels.VOLUME, "70");
        site.pass(10);

        assertThat(site.bridgeHandler.chain().orElseThrow()).isNotSameAs(before);
        assertThat(status(handler)).isEqualTo("ONLINE");
        assertThat(site.published(handler, "volume")).endsWith(new PercentType(70));
    }

    @Test
    void childrenWaitOutABadBridgeConfiguration() {
        DisplayHandler earlier = site.running(IIYAMA, 1);

        site.bridgeHandler.handleConfigurationUpdate(Map.of("timeout", 1));
        GroupHandler later = site.allDisplays(Map.of());
        site.pass(1);
        assertThat(status(site.bridgeHandler)).isEqualTo(
                "OFFLINE (CONFIGURATION_ERROR): @text/offline.invalid-parameter [\"@text/parameter.timeout\", \"1\", \"20..60000 ms\"]");
        assertThat(List.of(status(earlier), status(later)))
                .containsOnly("OFFLINE (BRIDGE_OFFLINE): @text/offline.bridge-unusable");
        assertThat(earlier.target()).isEmpty();

        site.bridgeHandler.handleConfigurationUpdate(Map.of("timeout", 500));
        site.pass(10);
        assertThat(List.of(status(earlier), status(later))).containsOnly("ONLINE");
    }

    @Test
    void aThingOnABridgeWithoutAHandlerJoinsOnceThereIsOne() {
        site.bridge.setHandler(null);
        DisplayHandler handler = site.running(IIYAMA, 1);
        assertThat(status(handler)).startsWith("OFFLINE (BRIDGE_OFFLINE)");

        site.bridge.setHandler(site.bridgeHandler);
        handler.bridgeStatusChanged(site.bridge.getStatusInfo());
        site.pass(10);

        assertThat(status(handler)).isEqualTo("ONLINE");
    }

    @Test
    void aThingWithoutABridgeSaysSo() {
        DisplayHandler handler = site.display(site.thing(IIYAMA, Map.of()).withBridge(null).build());

        assertThat(status(handler)).isEqualTo("OFFLINE (CONFIGURATION_ERROR): @text/offline.no-bridge");
    }

    @Test
    void aBadParameterIsNamedAndCanBeMended() {
        site.wire.add(Makers.catalogue().byId(IIYAMA), 1);
        DisplayHandler handler = site.display(IIYAMA, Map.of("displayId", 0));
        assertThat(status(handler)).startsWith("OFFLINE (CONFIGURATION_ERROR)").contains("displayId");

        handler.handleConfigurationUpdate(Map.of("displayId", 1));
        site.pass(10);

        assertThat(status(handler)).isEqualTo("ONLINE");
    }

    @Test
    void aDuplicateIdIsRefusedAlsoOnANewChainUntilTheOtherThingGoes() {
        DisplayHandler first = site.running(IIYAMA, 1);
        DisplayHandler second = site.display(IIYAMA, Map.of());
        site.bridgeHandler.handleConfigurationUpdate(Map.of("timeout", 500));
        site.pass(10);
        assertThat(status(first)).isEqualTo("ONLINE");
        assertThat(status(second)).isEqualTo("OFFLINE (CONFIGURATION_ERROR): @text/offline.duplicate-id [\"1\"]");

        first.dispose();
        site.pass(10);

        assertThat(status(second)).isEqualTo("ONLINE");
    }

    @Test
    void anotherProtocolIsRefusedUntilTheOtherThingGoes() {
        DisplayHandler binary = site.display(IIYAMA, Map.of());
        DisplayHandler ascii = site.running("benq-rp03", 2);
        assertThat(status(ascii)).contains("CONFIGURATION_ERROR", "offline.mixed-framings");

        binary.dispose();
        site.pass(10);

        assertThat(status(ascii)).isEqualTo("ONLINE");
    }

    @Test
    void nothingIsPublishedAfterDispose() {
        DisplayHandler handler = site.running(IIYAMA, 1);
        GroupHandler all = site.allDisplays(Map.of());
        handler.handleCommand(Site.channel(handler, "volume"), new PercentType(70));
        handler.dispose();
        all.dispose();
        site.bridgeHandler.dispose();
        clearInvocations(site.openhab);

        List<String> log = Site.logOf(() -> {
            handler.bridgeStatusChanged(site.bridge.getStatusInfo());
            site.send(handler, "volume", new PercentType(80));
            site.pass(60);
        });

        verifyNoInteractions(site.openhab);
        assertThat(log).isEmpty();
        assertThat(site.bridgeHandler.chain()).isEmpty();
    }

    @Test
    void aStoredMacAddressWakesTheDisplayButDoesNotExcuseItsSilence() {
        Site lan = new Site(Hookup.LAN);
        SimulatedDisplay simulated = lan.wire.add(Makers.catalogue().byId("benq-rp03"), 1);
        simulated.faults().on(Fault.STANDBY_PORT_CLOSED);
        simulated.remote(Channels.POWER, "OFF");
        DisplayHandler handler = lan.display(lan.thing("benq-rp03", Map.of("wakeAddress", "127.0.0.1"))
                .withProperties(Map.of("macAddress", simulated.macAddress().toString())).build());
        lan.pass(60);
        assertThat(status(handler)).startsWith("OFFLINE");

        lan.send(handler, "power", OnOffType.ON);
        lan.pass(60);

        assertThat(lan.woken).contains(simulated.macAddress());
        assertThat(status(handler)).isEqualTo("ONLINE");
    }

    @Test
    void theClockIsKeptInTheTimeZoneOfOpenhab() {
        SimulatedDisplay simulated = site.wire.add(Makers.catalogue().byId("planar-ra"), 1);
        site.display("planar-ra", Map.of("syncClock", true));

        site.pass(30);

        assertThat(Duration.between(simulated.clock(), LocalDateTime.now(Site.ZONE)).abs())
                .isLessThan(Duration.ofHours(1));
    }

    @Test
    void anOverloadIsLoggedOnceWithTheTimeReached() {
        List<String> log = Site.logOf(() -> {
            for (int id = 1; id <= 25; id++) {
                site.wire.add(Makers.catalogue().byId(IIYAMA), id);
                site.link(site.display(IIYAMA, Map.of("displayId", id, "refreshInterval", 1)), "input", "volume",
                        "mute");
            }
            site.pass(120);
        });

        assertThat(log).singleElement().asString()
                .containsPattern("refreshInterval is 1 s, but a round takes \\d+\\.\\d s");
    }
}
