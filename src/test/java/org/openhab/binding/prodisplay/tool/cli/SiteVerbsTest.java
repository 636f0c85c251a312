package org.openhab.binding.prodisplay.tool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Hookup;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedChain;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedDisplay;
import org.openhab.binding.prodisplay.tool.simulator.TcpServer;

/** The verbs with {@code --site}: two Samsungs on one chain, and a Planar whose model and id have to be found. */
class SiteVerbsTest extends OnSimulatedChain {
    private SimulatedDisplay hall;
    private SimulatedDisplay foyer;
    private TcpServer other;
    private String site;

    @BeforeEach
    void build() throws IOException {
        hall = add("samsung-mdc", 1).remote(Channels.VOLUME, "20");
        add("samsung-mdc", 2).remote(Channels.VOLUME, "20");
        SimulatedChain own = new SimulatedChain(loop, Hookup.LAN, 2).baudRate(0);
        foyer = own.add(Makers.catalogue().byId("planar-ra"), 1).remote(Channels.VOLUME, "20");
        other = new TcpServer(loop, own, 0);
        site = "name;host;model;id\nH\u00F6rsaal [1];%1$s;samsung-mdc;1\nHorsaal 1;%1$s;;2\n=Foyer;%2$s\n"
                .formatted(server.endpoint(), other.endpoint());
    }

    @Test
    void setAndGetPrintNameChannelAndValue() throws Exception {
        List<String> lines = List.of("H\u00F6rsaal [1]\tvolume\t35", "Horsaal 1\tvolume\t35", "=Foyer\tvolume\t35");

        assertThat(Run.of("set --site - volume 35", site).results(0)).containsExactlyInAnyOrderElementsOf(lines);
        assertThat(Run.of("get --site - volume", site).results(0)).containsExactlyInAnyOrderElementsOf(lines);
        assertThat(foyer.value(Channels.VOLUME)).isEqualTo("35");
    }

    @Test
    void aDisplayThatLacksOneChannelGetsTheOthers() throws Exception {
        Run run = Run.of("set --site - ticker OFF volume 35", site);

        assertThat(run.results(1)).contains("=Foyer\tvolume\t35", "Horsaal 1\tticker\tOFF");
        assertThat(run.err.lines()).singleElement().asString().startsWith("=Foyer: planar-ra has no channel");
        assertThat(Run.of("get --site - ticker volume", site).results(1)).contains("=Foyer\tvolume\t35");
    }

    @Test
    void aBadRowOrValueSendsNothing() throws Exception {
        Run badRows = Run.of("set --site - volume 35", site + "A;\n;b\n");

        assertThat(badRows.results(2)).isEmpty();
        assertThat(badRows.err.lines()).containsExactly("Line 5: The host is empty.", "Line 6: The name is empty.");
        assertThat(Run.of("set --site - volume 135", site).results(2)).isEmpty();
        assertThat(Run.of("get --site - " + at, site).results(2)).isEmpty();
        assertThat(server.acceptedConnections()).isZero();
    }

    @Test
    void aMissingIdAndPortAreFoundByAsking() throws Exception {
        hall.faults().on(Fault.DEAD);
        byte[] file = "name,host,model\nA,%s,samsung-mdc\nB,127.0.0.1\n".formatted(server.endpoint())
                .getBytes(StandardCharsets.UTF_8);

        assertThat(
                new Run(new ByteArrayInputStream(file), false, List.of(other.port()), "scan", "--site", "-").results(0))
                .anyMatch(line -> line.startsWith("A\t2 samsung-mdc at " + server.endpoint()))
                .anyMatch(line -> line.startsWith("B\t1 planar-ra at " + other.endpoint()));
    }

    @Test
    void theInventoryHasARowForADeadDisplayToo() throws Exception {
        hall.faults().on(Fault.DEAD);

        List<String> rows = Run.of("inventory --site -", site).results(1);

        assertThat(rows.get(0)).isEqualTo("name,address,id,type,model,serialNumber,firmware,hours,power,status");
        assertThat(rows.get(1)).contains(",1,samsung-mdc,,,,,,\"OFFLINE: No answer");
        assertThat(rows.get(2)).matches("Horsaal 1,[^,]+,2,samsung-mdc,[^,]+,[^,]+,[^,]+,\\d*,ON,ONLINE");
        assertThat(rows.get(3)).startsWith("'=Foyer,");
    }

    @Test
    void aCheckListsFaultsAndDrift(@TempDir Path folder) throws Exception {
        Path standard = Files.writeString(folder.resolve("standard.txt"), "volume 20\nticker OFF\n");
        assertThat(Run.of("check --site - --standard " + standard, site).results(0)).isEmpty();
        hall.remote(Channels.FAULT, "FAN");
        foyer.remote(Channels.VOLUME, "45");

        assertThat(Run.of("check --site - --standard " + standard, site).results(1))
                .containsExactlyInAnyOrder("H\u00F6rsaal [1]\tfault FAN", "=Foyer\tdrift volume 45 -> 20");
    }

    @Test
    void theConfigurationGoesUnderTheNames() throws Exception {
        List<String> lines = Run.of("scan --site - --things --items --sitemap", site).results(0);

        assertThat(lines).contains("    Thing samsung-mdc display2 \"Horsaal 1\" [ displayId=2 ]",
                "    \"prodisplay:samsung-mdc:horsaal1:display2\",", "    \"prodisplay:planar-ra:foyer:display1\"",
                "Group Display_Horsaal1 \"H\\u00F6rsaal (1)\" <screen> [\"Screen\"]",
                "        Slider item=Display_Horsaal1_2_Volume", "        Text item=Displays_Problems");
    }
}
