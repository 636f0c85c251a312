package org.openhab.binding.prodisplay.internal.handler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.openhab.binding.prodisplay.internal.handler.Site.*;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.prodisplay.internal.ForEachModel;
import org.openhab.binding.prodisplay.internal.chain.Bridges;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Model;

class ParameterNamesTest {
    private final Site site = new Site();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            display | displayID=3                 | displayId
            display | displayID=three             | displayId
            display | id=3                        | displayId
            display | display_id=3                | displayId
            display | monitorId=3                 | displayId
            display | dispalyId=3                 | displayId
            display | diplayld=3                  | displayId
            display | refresh=10                  | refreshInterval
            display | refreshIntervall=10         | refreshInterval
            display | settingInterval=10          | settingsInterval
            display | warmup=10                   | warmUp
            display | MAC=00:22:64:7E:2C:82       | macAddress
            display | macAdress=002264702082      | macAddress
            display | verifymodel=false           | verifyModel
            display | poweroff=STANDBY            | powerOff
            tcp     | host=a.test Port=5100       | port
            tcp     | host=::1 prot=5100          | port
            tcp     | ip=127.0.0.1                | host
            tcp     | hostname=a.test             | host
            tcp     | ipAddress=127.0.0.1         | host
            tcp     | post=a.test                 | host
            tcp     | host=a.test PIN=0123        | pin
            tcp     | timeOut=3000                | timeout
            serial  | baudrate=19200              | baudRate
            serial  | baud=19200                  | baudRate
            group   | Broadcast=true              | broadcast
            """)
    void nearMissNamesTheRightParameter(String type, String given, String right) {
        ParameterNames names = names(type, given);

        assertThatThrownBy(names::rejectNearMisses).hasMessageContaining("Write " + right + " instead");
        assertThat(logOf(() -> names.logIgnored(site.bridge.getUID()))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            display | displayId=2 displayID=3
            display | displayID=1
            display | id=1.0
            display | poweroff=auto
            display | id=lobby
            display | pollingInterval=10s
            display | address=127.0.0.1
            display | displayName=Lobby room=12
            display | powerOn=true
            display | port=5100
            tcp     | host=a.test ip=127.0.0.1
            tcp     | host=a.test:5100 Port=5100
            tcp     | Port=5000
            tcp     | host=a.test ping=3000
            tcp     | host=a.test token=secret
            display | pin=0123
            tcp     | baudRate=19200
            group   | id=3
            """)
    void otherUnknownNamesGetOneLogLine(String type, String given) {
        ParameterNames names = names(type, given);

        names.rejectNearMisses();

        assertThat(logOf(() -> names.logIgnored(site.bridge.getUID()))).singleElement().asString().contains("WARN",
                given.replaceFirst(".* ", "").split("=")[0]);
    }

    @ForEachModel
    void misspeltIdDrivesNoDisplay(Model model) {
        site.wire.add(model, 1);

        DisplayHandler handler = site.display(model.id(), Map.of("displayId", 1, "displayID", 3));
        site.pass(10);

        assertThat(status(handler)).isEqualTo(
                "OFFLINE (CONFIGURATION_ERROR): @text/offline.misspelt-parameter [\"displayID\", \"displayId\"]");
        assertThat(handler.target()).isEmpty();
    }

    @Test
    void bridgesAndGroupsAreCheckedToo() {
        assertThat(status(site.allDisplays(Map.of("broadCast", true)))).contains("misspelt-parameter");

        site.bridgeHandler.handleConfigurationUpdate(Map.of("Port", 5100));
        site.pass(1);

        assertThat(status(site.bridgeHandler)).contains("CONFIGURATION_ERROR", "misspelt-parameter");
        assertThat(site.bridgeHandler.chain()).isEmpty();
    }

    @Test
    void thingLogsItsUnknownNamesOnceHoweverOftenItsBridgeRestarts() {
        assertThat(logOf(() -> {
            site.display("iiyama-tf39", Map.of("room", "Lobby", "syncClock", true));
            site.bridgeHandler.handleConfigurationUpdate(Map.of("timeout", 500));
            site.pass(1);
        })).singleElement().asString().contains("room, syncClock").doesNotContain("Lobby");
    }

    private static ParameterNames names(String type, String given) {
        List<Parameter> parameters = switch (type) {
            case "tcp" -> Bridges.TCP_PARAMETERS;
            case "serial" -> Bridges.SERIAL_PARAMETERS;
            case "group" -> List.of(Parameter.BROADCAST);
            default -> Parameter.of(Makers.catalogue().byId("benq-rp03"));
        };
        Map<String, Object> configuration = new HashMap<>();
        // As openHAB does.
        parameters.stream().filter(parameter -> !parameter.defaultValue().isEmpty())
                .forEach(parameter -> configuration.put(parameter.key(), parameter.defaultValue()));
        Stream.of(given.split(" ")).map(pair -> pair.split("=")).forEach(pair -> configuration.put(pair[0], pair[1]));
        return new ParameterNames(parameters, configuration);
    }
}
