package org.openhab.binding.prodisplay.internal.handler;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.converter.ConvertWith;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.prodisplay.internal.ChannelNames;
import org.openhab.binding.prodisplay.internal.maker.benq.BenqChannels;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.library.types.PercentType;
import org.openhab.core.library.types.QuantityType;
import org.openhab.core.library.types.StringType;
import org.openhab.core.types.UnDefType;

class ValuesTest {

    @ParameterizedTest
    @CsvSource({ "SLEEP_TIMER, 4 h, 240", "SLEEP_TIMER, 90 s, 1.5", "MENU_TIMEOUT, 1 min, 60",
            "TEMPERATURE, 104 °F, 40", "VOLUME, 45 %, 45", "SLEEP_TIMER, 20 °C, 20 °C", "BASS, 3 s, 3 s" })
    void aQuantityIsConvertedIfItCanBe(@ConvertWith(ChannelNames.class) Channel channel, String quantity, String text) {
        assertThat(Values.text(channel, new QuantityType<>(quantity))).isEqualTo(text);
    }

    @Test
    void aStateHasTheTypeAndUnitOfItsChannel() {
        assertThat(Values.state(Channels.MUTE, "OFF")).isEqualTo(OnOffType.OFF);
        assertThat(Values.state(Channels.VOLUME, "30")).isInstanceOf(PercentType.class);
        assertThat(Values.state(Channels.INPUT, "0x11")).isEqualTo(new StringType("0x11"));
        assertThat(Values.state(Channels.TEMPERATURE, "35")).hasToString("35 °C");
        assertThat(Values.state(BenqChannels.CO2, "600")).hasToString("600 ppm");
        assertThat(Values.state(Channels.OPERATING_HOURS, "12")).hasToString("12 h");
    }

    @ParameterizedTest
    @ValueSource(strings = { "MUTE", "VOLUME", "INPUT_ID", "TEMPERATURE" })
    void anUnknownCodeIsUndefWhereTextDoesNotFit(@ConvertWith(ChannelNames.class) Channel channel) {
        assertThat(Values.state(channel, "0x11")).isEqualTo(UnDefType.UNDEF);
    }
}
