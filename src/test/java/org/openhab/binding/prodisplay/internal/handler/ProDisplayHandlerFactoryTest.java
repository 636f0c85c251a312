package org.openhab.binding.prodisplay.internal.handler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.Mockito.RETURNS_MOCKS;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.timeout;
import static org.mockito.Mockito.verify;

import java.io.IOException;
import java.time.ZoneId;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.prodisplay.internal.action.DslActions;
import org.openhab.binding.prodisplay.internal.action.GroupActions;
import org.openhab.binding.prodisplay.internal.discovery.ChainDiscoveryService;
import org.openhab.binding.prodisplay.internal.line.Transaction;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.mdc.MdcProtocol;
import org.openhab.binding.prodisplay.internal.transport.EventLoop;
import org.openhab.binding.prodisplay.tool.simulator.Hookup;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedChain;
import org.openhab.binding.prodisplay.tool.simulator.TcpServer;
import org.openhab.binding.prodisplay.tool.simulator.maker.samsung.SecuredProtocol;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingStatusDetail;
import org.openhab.core.thing.ThingStatusInfo;
import org.openhab.core.thing.ThingTypeUID;
import org.openhab.core.thing.binding.ThingHandlerCallback;
import org.openhab.core.thing.binding.builder.BridgeBuilder;
import org.openhab.core.thing.binding.builder.ThingBuilder;
import org.osgi.service.component.ComponentContext;

@Timeout(60)
class ProDisplayHandlerFactoryTest {
    private final ComponentContext context = mock(ComponentContext.class, RETURNS_MOCKS);
    private final ThingHandlerCallback openhab = mock(ThingHandlerCallback.class);
    private final ProDisplayHandlerFactory factory = new ProDisplayHandlerFactory(ZoneId::systemDefault) {
        {
            activate(context);
        }
    };

    @AfterEach
    void closeLoop() {
        factory.loop().close();
    }

    @Test
    void everyThingTypeHasItsHandler() {
        for (Model model : Makers.catalogue().all()) {
            assertThat(factory.supportsThingType(type(model.id()))).isTrue();
            assertThat(factory.createHandler(thing(model.id()))).isInstanceOf(DisplayHandler.class);
        }
        assertThat(factory.createHandler(thing("all-displays")).getServices()).containsExactly(GroupActions.class);
        assertThat(factory.supportsThingType(new ThingTypeUID("other", "tcp"))).isFalse();
        assertThat(factory.createHandler(thing("projector"))).isNull();
    }

    @ParameterizedTest
    @CsvSource({ "serial, serialPort", "tcp, host" })
    void aBridgeNamesTheAddressThatItLacks(String type, String parameter) {
        BridgeHandler handler = start(type, Map.of());

        verify(openhab).statusUpdated(handler.getThing(),
                new ThingStatusInfo(ThingStatus.OFFLINE, ThingStatusDetail.CONFIGURATION_ERROR,
                        "@text/offline.missing-parameter [\"@text/parameter." + parameter + "\"]"));
        assertThat(handler.getServices()).containsExactly(ChainDiscoveryService.class, DslActions.class);
        factory.removeHandler(handler);
    }

    @Test
    void deactivationClosesTheChainsAndTheLoop() throws IOException {
        try (EventLoop loop = new EventLoop();
                TcpServer server = new TcpServer(loop, new SimulatedChain(loop, Hookup.DEVICE_SERVER, 1), 0)) {
            BridgeHandler handler = start("tcp", Map.of("host", "127.0.0.1", "port", server.port()));
            verify(openhab, timeout(30_000)).statusUpdated(any(),
                    argThat(info -> info.getStatus() == ThingStatus.ONLINE));
            Thread loopThread = CompletableFuture.supplyAsync(Thread::currentThread, factory.loop()).join();

            factory.deactivate(context);

            assertThat(handler.chain()).isEmpty();
            assertThat(loopThread.isAlive()).isFalse();
        }
    }

    @Test
    void aWrongPinIsNotSentAgainUntilItIsChanged() throws IOException {
        SecuredProtocol lock = new SecuredProtocol("0042");
        try (EventLoop loop = new EventLoop();
                TcpServer server = new TcpServer(loop, new SimulatedChain(loop, Hookup.DEVICE_SERVER, 1), 0, lock)) {
            String host = server.endpoint().toString();
            ThingStatusInfo wrong = new ThingStatusInfo(ThingStatus.OFFLINE, ThingStatusDetail.CONFIGURATION_ERROR,
                    "@text/offline.pin-wrong [\"" + host + "\"]");
            BridgeHandler handler = start("tcp", Map.of("host", host, "pin", "9999"));
            askAsAScanDoes(handler);
            verify(openhab, timeout(30_000)).statusUpdated(any(), argThat(wrong::equals));

            handler.dispose();
            handler.initialize();
            verify(openhab, timeout(30_000).times(2)).statusUpdated(any(), argThat(wrong::equals));
            assertThat(server.acceptedConnections()).isEqualTo(1);

            handler.thingUpdated(bridge("tcp", Map.of("host", host, "pin", "0042")));
            askAsAScanDoes(handler);
            assertThat(handler.chain().orElseThrow().status().isOnline()).isTrue();
            assertThat(lock.attempts()).isEqualTo(2);
            assertThat(handler.getThing().getProperties().values()).doesNotContain("0042", "9999");
        }
    }

    private static void askAsAScanDoes(BridgeHandler handler) {
        handler.chain().orElseThrow()
                .probe(1, MdcProtocol.INSTANCE, Transaction.Wait.SCAN, requester -> requester.send(Request.get(0)))
                .join();
    }

    private BridgeHandler start(String type, Map<String, Object> configuration) {
        BridgeHandler handler = (BridgeHandler) factory.createHandler(bridge(type, configuration));
        handler.setCallback(openhab);
        handler.initialize();
        return handler;
    }

    private static Thing bridge(String type, Map<String, Object> configuration) {
        return BridgeBuilder.create(type(type), "bridge").withConfiguration(new Configuration(configuration)).build();
    }

    private static Thing thing(String type) {
        return ThingBuilder.create(type(type), "thing").build();
    }

    private static ThingTypeUID type(String id) {
        return new ThingTypeUID("prodisplay", id);
    }
}
