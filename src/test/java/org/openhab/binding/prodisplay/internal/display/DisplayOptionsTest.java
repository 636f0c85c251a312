package org.openhab.binding.prodisplay.internal.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.openhab.binding.prodisplay.internal.display.Rig.*;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.prodisplay.internal.chain.Bridges;
import org.openhab.binding.prodisplay.internal.config.DisplayOptions;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.problem.ConfigurationException;
import org.openhab.binding.prodisplay.internal.transport.Endpoint;

class DisplayOptionsTest {

    @Test
    void whatIsMissingOrBlankTakesItsDefault() {
        assertThat(DisplayOptions.parse(IFP, Map.of("macAddress", " "))).isEqualTo(new DisplayOptions(1,
                Duration.ofSeconds(5), Duration.ofSeconds(60), Duration.ofMillis(50), Duration.ofSeconds(60), null,
                null, true, false, DisplayOptions.PowerOff.AUTO, DisplayOptions.Standby.AUTO, Optional.empty()));
    }

    @Test
    void valuesAreTakenInWhateverTypeTheyCome() {
        DisplayOptions options = DisplayOptions.parse(IFP, Map.of("displayId", new BigDecimal("7.0"), "warmUp", " 9 ",
                "commandGap", 0, "verifyModel", "FALSE", "syncClock", true, "wakeAddress", " 127.0.0.1 "));

        assertThat(options).isEqualTo(new DisplayOptions(7, Duration.ofSeconds(5), Duration.ofSeconds(60),
                Duration.ZERO, Duration.ofSeconds(9), null, new Endpoint("127.0.0.1", 9), false, true,
                DisplayOptions.PowerOff.AUTO, DisplayOptions.Standby.AUTO, Optional.empty()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            displayId       | 0     | 1..99
            displayId       | 100   | 1..99
            displayId       | one   | 1..99
            refreshInterval | 1.5   | 1..86400
            commandGap      | -1    | 0..10000
            refreshInterval | 500ms | 1..86400 s
            refreshInterval | 5 d   | 1..86400 s
            displayId       | 2s    | 1..99
            verifyModel     | maybe | true, false
            powerOff        | DEEP  | AUTO, SCREEN, STANDBY
            macAddress      | 00:22 | six pairs
            """)
    void aBadValueIsNamedWithWhatIsAllowed(String parameter, String value, String allowed) {
        assertThatThrownBy(() -> DisplayOptions.parse(BENQ, Map.of(parameter, value)))
                .isInstanceOf(ConfigurationException.class).hasMessageContainingAll(parameter, value, allowed);
    }

    @Test
    void aModelHasOnlyTheParametersThatItCanUse() {
        assertThat(Parameter.of(IFP)).doesNotContain(Parameter.SYNC_CLOCK, Parameter.POWER_OFF, Parameter.HOST);
        assertThat(Parameter.of(PLANAR)).contains(Parameter.SYNC_CLOCK).doesNotContain(Parameter.POWER_OFF);
        assertThat(Parameter.of(BENQ)).contains(Parameter.SYNC_CLOCK, Parameter.POWER_OFF);
    }

    @Test
    void aBridgeNeedsItsHostAndTakesAPortFromIt() {
        assertThatThrownBy(() -> Bridges.endpoint(Map.of("host", " "))).hasMessage("The parameter host is not set.");
        assertThat(Bridges.endpoint(Map.of("host", " lobby:4660 ", "port", 5000)))
                .isEqualTo(new Endpoint("lobby", 4660));
    }

    @ParameterizedTest
    @CsvSource({ "refreshInterval, 7s, 7", "settingsInterval, 2 min, 120", "warmUp, 3000ms, 3",
            "commandGap, 0.2 S, 200", "displayId, ' 2', 2", "refreshInterval, '', 5", "powerOff, standby, STANDBY" })
    void aLooseFormGivesWhatTheCleanOneDoes(String parameter, String loose, String clean) {
        assertThat(DisplayOptions.parse(BENQ, Map.of(parameter, loose)))
                .isEqualTo(DisplayOptions.parse(BENQ, Map.of(parameter, clean)));
    }
}
