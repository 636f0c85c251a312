package org.openhab.binding.prodisplay.internal.handler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.nec.Opcodes;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingRegistry;
import org.openhab.core.thing.ThingTypeUID;
import org.openhab.core.thing.binding.builder.ThingBuilder;
import org.openhab.core.types.StateDescription;
import org.openhab.core.types.StateDescriptionFragmentBuilder;
import org.openhab.core.types.StateOption;

class ChannelOptionsTest {
    private static final StateDescription NAMES = offering("HDMI1", "HDMI2", "DISPLAYPORT", "VGA");

    private final ThingRegistry things = mock(ThingRegistry.class);
    private final ChannelOptions provider = new ChannelOptions(things);

    @Test
    void theListOfASimulatedDisplayNarrowsBothInputChannelsAndKeepsTheirLabels() {
        Site site = new Site();
        site.wire.add(Makers.catalogue().byId("sharp-nec"), 1).reporting(Opcodes.COMMAND | 0xCA0F00,
                Bytes.fromHex("03 0F 11 86"));
        Thing thing = site.display("sharp-nec", Map.of("displayId", 1)).getThing();
        when(things.get(thing.getUID())).thenReturn(thing);
        assertThat(describe(thing, "input", NAMES)).isNull();

        site.pass(20);

        assertThat(describe(thing, "input", NAMES).getOptions()).extracting(StateOption::getLabel)
                .containsExactly("Label of HDMI1", "Label of DISPLAYPORT");
        StateDescription numbers = describe(thing, "input-id", offering("1", "2", "6", "10"));
        assertThat(numbers.getOptions()).extracting(StateOption::getValue).containsExactly("1", "6");
        assertThat(numbers.getPattern()).isEqualTo("%s");
    }

    @Test
    void theVolumeHasNoSpaceBeforeItsPercentSignWhichBasicUiWouldSendBack() {
        StateDescription ofOpenhab = StateDescriptionFragmentBuilder.create().withPattern("%d %%").build()
                .toStateDescription();

        assertThat(describe(thing("prodisplay", "ours", "HDMI1"), "volume", ofOpenhab).getPattern()).isEqualTo("%d%%");
        assertThat(describe(thing("other", "foreign", "HDMI1"), "volume", ofOpenhab)).isNull();
    }

    @Test
    void everythingElseIsLeftAsItIs() {
        Thing listing = thing("prodisplay", "listing", "HDMI1");

        assertThat(describe(listing, "input", NAMES)).isNotNull();
        assertThat(describe(listing, "input", null)).isNull();
        assertThat(describe(listing, "audio-source", NAMES)).isNull();
        assertThat(describe(thing("other", "foreign", "HDMI1"), "input", NAMES)).isNull();
        assertThat(describe(thing("prodisplay", "strange", "0x86"), "input", NAMES)).isNull();

        when(things.get(listing.getUID())).thenReturn(null);
        assertThat(describe(listing, "input", NAMES)).isNull();
    }

    private Thing thing(String binding, String id, String inputs) {
        Thing thing = ThingBuilder.create(new ThingTypeUID(binding, "sharp-nec"), id).build();
        thing.setProperty(Property.INPUTS, inputs);
        when(things.get(thing.getUID())).thenReturn(thing);
        return thing;
    }

    private StateDescription describe(Thing thing, String channelId, StateDescription original) {
        Channel channel = mock(Channel.class);
        when(channel.getUID()).thenReturn(new ChannelUID(thing.getUID(), channelId));
        return provider.getStateDescription(channel, original, Locale.GERMAN);
    }

    private static StateDescription offering(String... values) {
        return StateDescriptionFragmentBuilder.create().withPattern("%s")
                .withOptions(Stream.of(values).map(value -> new StateOption(value, "Label of " + value)).toList())
                .build().toStateDescription();
    }
}
