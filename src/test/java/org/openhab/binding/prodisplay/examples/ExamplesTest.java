package org.openhab.binding.prodisplay.examples;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The examples agree with the model tables, and the check notices when they do not. */
class ExamplesTest {
    private final Examples examples = Examples.read();

    @Test
    void nameOnlyWhatTheBindingHas() {
        assertThatCode(new ExampleCheck(examples)::run).doesNotThrowAnyException();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            meeting-room.things | iiyama-tf39        | iiyama-tf40         | iiyama-tf40
            meeting-room.things | refreshInterval=30 | syncClock=true      | syncClock
            meeting-room.things | refreshInterval=30 | refreshInterval=0   | refreshInterval
            video-wall.things   | port=5011          | prot=5011           | prot
            meeting-room.items  | room:sign:power    | room:sign:input     | input
            meeting-room.items  | room:sign:power    | room:door:power     | room:door
            meeting-room.items  | Dimmer Panel_Vol   | Number Panel_Vol    | Panel_Volume
            meeting-room.items  | USB_C=USB          | VGA=USB             | VGA
            video-wall.items    | wall:backlight     | wall:contrast       | contrast
            homekit.items       | Identifier=7       | Identifier=8        | USB C=8
            tablet.sitemap      | click=BACK         | click=FREEZE        | FREEZE
            tablet.sitemap      | item=Panel_Mute    | item=Panel_Silence  | Panel_Silence
            remote.yaml         | key: BACK          | key: EXIT           | EXIT
            remote.yaml         | =props.mute        | =props.silence      | silence
            displays.rules      | BRIGHT             | VIVID               | VIVID
            displays.rules      | USB_C              | usb c               | usb c
            displays.rules      | sendCommand(30)    | sendCommand(130)    | 130
            displays.rules      | Item Wall_Layout   | Item Wall_Split     | Wall_Split
            displays.rules      | layOutVideoWall    | layOutWall          | layOutWall
            site.js             | DISPLAYPORT        | USB_C               | USB_C
            displays.js         | (2, 2, 10, 10)     | (2, 2)              | 2 inputs
            site.things         | port=1515          | port=151515         | port
            site.items          | 2:tile:temperature | 1:tile:temperature  | wall2:tile:temperature
            site.items          | Site_Menu_Signal   | Site_Menu_Picture   | menu:signal
            video-wall.things   | ra:wall3           | ra:wall5            | wall5
            site.items          | Menu, Site_Events  | Menu, Site_Event    | Site_Event
            site.items          | event-string       | event-text          | profile
            site.yaml           | _Fault             | _Faults             | _Faults
            site.yaml           | items.Site_Alert   | items.Site_Alarm    | Site_Alarm
            site.rules          | of Site_Events     | of Site_Troubles    | Site_Troubles
            site.rules          | SIGNAL_LOST        | SIGNAL_GONE         | SIGNAL_GONE
            site.rules          | saveScene          | storeScene          | storeScene
            site.js             | group:site         | group:all           | group:all
            site.js             | SIGNAL_LOST        | NO_SIGNAL           | NO_SIGNAL
            """)
    void aMistakeIsFound(String file, String text, String mistake, String named) {
        ExampleCheck check = new ExampleCheck(examples.with(file, text, mistake));

        assertThatThrownBy(check::run).hasMessageContaining(named);
    }
}
