package org.openhab.binding.prodisplay.internal.display;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;

class PowerDiagramTest {
    @Test
    void theDiagramInTheDocsHasExactlyTheTransitionsOfTheCode() throws IOException {
        Stream<String> drawn = Pattern.compile("(\\w+) --> (\\w+): (.*)")
                .matcher(Files.readString(Path.of("docs/development/power.md"))).results()
                .flatMap(arrow -> Stream.of(arrow.group(3).split(", "))
                        .map(event -> arrow.group(1) + " " + event + " " + arrow.group(2)));

        assertThat(drawn).containsExactlyInAnyOrderElementsOf(Stream.of(PowerState.values())
                .flatMap(state -> Stream.of(PowerState.Event.values()).filter(event -> event.next(state) != state)
                        .map(event -> state + " " + event + " " + event.next(state)))
                .toList());
    }
}
