package org.openhab.binding.prodisplay.tool.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.prodisplay.internal.maker.Makers;

class SiteFileTest {
    @ParameterizedTest
    @CsvSource({ "UTF-8, '', ','", "UTF-8, mark, ;", "UTF-16LE, mark, tab", "UTF-16BE, mark, ;", "UTF-16LE, '', tab",
            "windows-1252, '', ;" })
    void whatASpreadsheetSavesIsRead(String charset, String mark, String separator) throws IOException {
        String text = (mark.isEmpty() ? "" : "\uFEFF") + """
                Displays, 2027|||
                |||
                Notes| HOST |Name|Model|ID
                "two
                lines"|10.0.0.1|"H\u00F6rsaal; ""A"", \u20AC"|Samsung-MDC|0

                ||||
                |sign.local:4660|Foyer
                """.replace("|", separator.replace("tab", "\t")).replace("\n", "\r\n");

        assertThat(read(text.getBytes(charset)))
                .map(row -> row.line() + " " + row.name() + " " + row.address() + " " + row.id())
                .containsExactly("4 H\u00F6rsaal; \"A\", \u20AC 10.0.0.1:1515 Optional[0]",
                        "8 Foyer sign.local:4660 Optional.empty");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ,b                    | The name is empty
            B,                    | The host is empty
            a,b                   | Line 2 has the name
            B,A:5000              | Line 2 has the address
            B,a,,planar-ra,1      | Line 2 has the address
            B,http://b            | without http://
            B,b,70000             | 1..65535
            B,b:1,2               | two ports
            B,b,,sumsang          | samsung-mdc
            B,b,,planar-ra,999    | The id cannot be
            B,b,,,"x              | A quote is not closed
            """)
    void aBadRowIsNamedByItsLine(String row, String cause) {
        assertThatThrownBy(() -> read("name,host,port,model,id\nA,a,5000,,1\n" + row + "\nC,c\n"))
                .hasMessageStartingWith("Line 3: ").hasMessageContaining(cause);
    }

    @Test
    void theFileOfAnEarlierReleaseIsRead() throws IOException {
        assertThat(read(Files.readAllBytes(Path.of("src/test/resources/stored/site.csv")))).hasSize(7)
                .map(row -> row.name() + " " + row.address() + " " + row.id())
                .contains("Canteen Menu 127.0.0.1:1515 Optional[2]", "Whiteboard 127.0.0.1:4660 Optional.empty");
    }

    @Test
    void aFileWithoutAHeaderOrBeyondTheLimitsIsRefused() {
        assertThatThrownBy(() -> read("A,10.0.0.1")).hasMessageContaining("no header");
        assertThatThrownBy(() -> read("name,host")).hasMessageContaining("no row");
        assertThatThrownBy(() -> read(" ".repeat(1_000_001))).hasMessageContaining("1 MB");
        assertThatThrownBy(() -> read("name,host\n"
                + IntStream.rangeClosed(0, 1000).mapToObj(i -> i + ",h" + i + "\n").collect(Collectors.joining())))
                .hasMessageContaining("more than 1000");
    }

    private static List<SiteFile.Row> read(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    private static List<SiteFile.Row> read(byte[] bytes) throws IOException {
        return SiteFile.read(new ByteArrayInputStream(bytes), Makers.catalogue()::byId);
    }
}
