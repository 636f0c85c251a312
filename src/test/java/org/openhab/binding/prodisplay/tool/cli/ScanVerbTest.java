package org.openhab.binding.prodisplay.tool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.openhab.binding.prodisplay.internal.ForEachModel;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.scan.Finding;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Hookup;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedChain;
import org.openhab.binding.prodisplay.tool.simulator.TcpServer;

@NonNullByDefault
class ScanVerbTest extends OnSimulatedChain {
    @Test
    void scanTriesBothPortsAndShowsProgressOnATerminal() throws Exception {
        SimulatedChain other = new SimulatedChain(loop, Hookup.LAN, 2);
        other.add(Makers.catalogue().byId("benq-rp03"), 1);
        add("ifp6504e", 1);
        add("iiyama-tf39", 2).faults().on(Fault.REQUEST_REFUSED);
        try (TcpServer second = new TcpServer(loop, other, 0)) {
            Run run = new Run(InputStream.nullInputStream(), true, List.of(server.port(), second.port()), "scan",
                    "--host", "127.0.0.1", "--id", "1-2");

            assertThat(run.results(0)).extracting(line -> line.split(",")[0]).containsExactly(
                    "1 ifp6504e at " + server.endpoint(), "2 unknown at " + server.endpoint(),
                    "1 benq-rp03 at " + second.endpoint());
            assertThat(run.err.text()).contains("\rTrying id 2");
        }
    }

    @Test
    void eachNamedAddressWithoutADisplayGetsItsCause() throws Exception {
        InetAddress loopback = InetAddress.getByName("127.0.0.1");
        try (ServerSocket closed = new ServerSocket(0, 1, loopback);
                ServerSocket other = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.2"))) {
            closed.close();
            CompletableFuture.runAsync(() -> answerInPlainWords(other));

            Run run = Run.of("scan --id 1 --port 1 --host 127.0.0.1:%d,127.0.0.2:%d".formatted(closed.getLocalPort(),
                    other.getLocalPort()));

            assertThat(run.results(1)).isEmpty();
            assertThat(run.err.lines()).anyMatch(line -> line.matches("Connection to 127.0.0.1:\\d+ refused.*"))
                    .anyMatch(line -> line.matches("127.0.0.2:\\d+ answers in a protocol that is not known.*"));
        }
    }

    private static void answerInPlainWords(ServerSocket server) {
        while (!server.isClosed()) {
            try (Socket client = server.accept()) {
                while (client.getInputStream().read(new byte[100]) > 0) {
                    client.getOutputStream().write("~~~ ???".getBytes(StandardCharsets.US_ASCII));
                }
            } catch (IOException e) {
                // The scan has hung up.
            }
        }
    }

    @Test
    void aScanThatFindsNothingFails() throws Exception {
        Run run = Run.of("scan " + at + " --id 200");

        assertThat(run.results(1)).isEmpty();
        assertThat(run.err.lines()).satisfiesExactly(
                line -> assertThat(line).contains("takes a connection, but no display answers"),
                line -> assertThat(line).startsWith("No display found."));
    }

    @Test
    void aScanOfARangeWritesThingsAndItems() throws Exception {
        add("agneovo-tbx2201", 1);
        String id = "127-0-0-1-" + server.port();

        List<String> lines = Run.of("scan --host 127.0.0.1/32 --id 1 --things --items --port " + server.port())
                .results(0);

        assertThat(lines)
                .containsSequence(
                        "Bridge prodisplay:tcp:%s \"Displays at %s\" [ host=\"127.0.0.1\", port=%s ] {".formatted(id,
                                server.endpoint(), server.port()),
                        "    Thing agneovo-tbx2201 display1 \"AG Neovo TBX-2201 (ID 1)\" [ displayId=1 ]", "}")
                .anyMatch(line -> line.startsWith("Dimmer ")
                        && line.endsWith("{ channel=\"prodisplay:agneovo-tbx2201:" + id + ":display1:volume\" }"))
                .noneMatch(line -> line.contains(":input"));
    }

    @ForEachModel
    void theSitemapShowsEachItem(Model model) {
        List<FoundBridge> sites = List.of(new FoundBridge("COM3", Map.of(), List.of(new Finding(1, model, Map.of()))));
        List<String> items = new ConfigText(sites, Makers.catalogue()).items().stream().skip(2)
                .map(line -> line.split(" ")[1]).toList();

        List<String> sitemap = new ConfigText(sites, Makers.catalogue()).sitemap();

        assertThat(sitemap).contains("        Switch item=Display_COM3_1_Power",
                "        Slider item=Display_COM3_1_Volume");
        assertThat(sitemap.stream().filter(line -> line.contains("item=")).map(line -> line.split("=")[1]))
                .containsExactlyElementsOf(items);
    }

    @Test
    void textInAThingsFileIsEscaped() {
        String port = "\\\\.\\a \"b\"\né";

        assertThat(new ConfigText(List.of(new FoundBridge(port, Map.of("serialPort", port), List.of())),
                Makers.catalogue()).things().get(1)).startsWith("Bridge prodisplay:serial:a-b \"")
                .endsWith("[ serialPort=\"\\\\\\\\.\\\\a \\\"b\\\"\\u000A\\u00E9\" ] {");
    }
}
