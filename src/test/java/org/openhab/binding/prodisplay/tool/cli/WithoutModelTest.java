package org.openhab.binding.prodisplay.tool.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.InputStream;
import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.prodisplay.internal.chain.Bridges;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Hookup;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedChain;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedDisplay;
import org.openhab.binding.prodisplay.tool.simulator.TcpServer;

/** Verbs that are not told the model. */
@NonNullByDefault
class WithoutModelTest extends OnSimulatedChain {

    @ParameterizedTest
    @CsvSource({ "planar-ra, 1", "samsung-mdc, 0" })
    void aDisplayAtItsFactoryIdIsIdentifiedAndSet(String type, int id) throws Exception {
        Model model = Makers.catalogue().byId(type);
        SimulatedDisplay display = add(model.id(), id);

        Run run = Run.of("set " + at + " volume 20");

        assertThat(run.results(0)).containsExactly(id + " volume 20");
        assertThat(run.err.text()).contains("id " + id + " is " + model.id());
        assertThat(display.value(Channels.VOLUME)).isEqualTo("20");
    }

    @Test
    void getAndWatchIdentifyToo() throws Exception {
        add("planar-ra", 2);
        add("planar-ra", 3);

        assertThat(Run.of("get " + at + " --id 2-3 power").results(0)).containsExactly("2 power ON", "3 power ON");
        assertThat(Run.of("watch " + at + " --option displayId=3", "3 volume 7").results(0)).contains("3 volume 7");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = { "1-2 | id 1 is planar-ra, id 2 is ifp6504e", "3 | is not identified",
            "1,4 | from id 4" })
    void nothingIsSetOnAGuess(String ids, String message) throws Exception {
        add("planar-ra", 1);
        add("ifp6504e", 2);
        add("planar-ra", 3).faults().on(Fault.REQUEST_REFUSED);

        Run run = Run.of("set " + at + " --id " + ids + " volume 20");

        assertThat(run.results(1)).isEmpty();
        assertThat(run.err.text()).contains(message);
        assertThat(chain.displays()).allMatch(display -> display.writes() == 0);
    }

    @Test
    void withoutAPortExactlyOneMustHaveADisplay() throws Exception {
        add("ifp6504e", 1);
        SimulatedChain other = new SimulatedChain(loop, Hookup.LAN, 2).baudRate(0);
        Verb verb = new WatchVerb(
                new Terminal(InputStream.nullInputStream(), new Run.Capture(), new Run.Capture(), false));
        Address address = new Address();
        address.host = "127.0.0.1";
        try (TcpServer second = new TcpServer(loop, other, 0)) {
            List<Integer> ports = List.of(second.port(), server.port());
            assertThat(Bridges.endpoint(Target.identify(verb, address, "1", ports).bridge()).port())
                    .isEqualTo(server.port());

            other.add(Makers.catalogue().byId("planar-ra"), 1);
            assertThatThrownBy(() -> Target.identify(verb, address, "1", ports))
                    .hasMessageContainingAll("several ports", "ifp6504e", "planar-ra", "--port");
        }
    }
}
