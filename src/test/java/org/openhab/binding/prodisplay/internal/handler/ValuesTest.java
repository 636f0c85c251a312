package org.openhab.binding.prodisplay.internal.handler;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.library.types.PercentType;
import org.openhab.core.library.types.QuantityType;
import org.openhab.core.library.types.StringType;
import org.openhab.core.types.UnDefType;

class ValuesTest {

    @ParameterizedTest
    @CsvSource({ "SLEEP_TIMER, 4 h, 240", "SLEEP_TIMER, 90 s, 1.5", "MENU_TIMEOUT, 1 min, 60",
            "TEMPERATURE, 104 °F, 40", "VOLUME, 45 %, 45", "SLEEP_TIMER, 20 °C, 20 °C", "BASS, 3 s, 3 s" })
    void aQuantityIsConvertedIfItCanBe(Channel channel, String quantity, String text) {
        assertThat(Values.text(channel, new QuantityType<>(quantity))).isEqualTo(text);
    }

    @Test
    void aStateHasTheTypeAndUnitOfItsChannel() {
        assertThat(Values.state(Channel.MUTE, "OFF")).isEqualTo(OnOffType.OFF);
        assertThat(Values.state(Channel.VOLUME, "30")).isInstanceOf(PercentType.class);
        assertThat(Values.state(Channel.INPUT, "0x11")).isEqualTo(new StringType("0x11"));
        assertThat(Values.state(Channel.TEMPERATURE, "35")).hasToString("35 °C");
        assertThat(Values.state(Channel.CO2, "600")).hasToString("600 ppm");
        assertThat(Values.state(Channel.OPERATING_HOURS, "12")).hasToString("12 h");
    }

    @ParameterizedTest
    @EnumSource(names = { "MUTE", "VOLUME", "INPUT_ID", "TEMPERATURE" })
    void anUnknownCodeIsUndefWhereTextDoesNotFit(Channel channel) {
        assertThat(Values.state(channel, "0x11")).isEqualTo(UnDefType.UNDEF);
    }
}
