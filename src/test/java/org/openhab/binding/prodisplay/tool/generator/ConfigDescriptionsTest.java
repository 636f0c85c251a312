package org.openhab.binding.prodisplay.tool.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.openhab.binding.prodisplay.internal.ForEachModel;
import org.openhab.binding.prodisplay.internal.model.Model;

class ConfigDescriptionsTest {

    @Test
    void noValueIsJudgedByOpenHabBeforeTheHandlerSeesIt() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("ESH-INF/thing"))) {
            List<String> parameters = new ArrayList<>();
            for (Path file : files.toList()) {
                Pattern.compile("(?s)<parameter .*?</parameter>").matcher(Files.readString(file)).results()
                        .forEach(found -> parameters.add(found.group()));
            }

            assertThat(parameters).isNotEmpty().noneMatch(xml -> xml.contains(" min=") || xml.contains(" max="))
                    .allMatch(xml -> !xml.contains("<options>") || xml.contains("<limitToOptions>false<"));
        }
    }

    /** Main UI does not show the options of a number field. */
    @ForEachModel
    void theHelpOfThePortNamesEachMakers(Model model) {
        assumeTrue(model.variant().hasPort());
        assertThat(Text.of("parameter.port.description").english()).contains(" " + model.variant().port());
    }
}
