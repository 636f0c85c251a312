package org.openhab.binding.prodisplay.tool.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.chain.Bridges;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.value.Typed;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.ConfigurationException;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.problem.Printable;

import picocli.CommandLine.Option;

/** The options that hold for every connection of a verb, and their reading as parameters. */
@NonNullByDefault
class LinkOptions {
    /** Far beyond any PIN or password, and the end for a file that has none. */
    private static final int MAX_SECRET_LINE = 256;

    @Option(names = "--pin", paramLabel = "PIN", order = 7, //
            description = "The PIN of a secured display. Other users can see it in the process list.")
    @Nullable
    String pin;

    @Option(names = "--pin-file", paramLabel = "FILE", order = 8, //
            description = "Read the PIN from the first line of this file or pipe instead.")
    @Nullable
    String pinFile;

    @Option(names = "--user", paramLabel = "USER", order = 8, description = "The user of a display with a login.")
    @Nullable
    String user;

    @Option(names = "--password-file", paramLabel = "FILE", order = 8, //
            description = "Read its password from the first line of this file or pipe.")
    @Nullable
    String passwordFile;

    @Option(names = "--option", paramLabel = "NAME=VALUE", order = 6, //
            description = "A parameter of the bridge or Thing, such as timeout=2000. May be repeated.")
    List<String> options = new ArrayList<>();

    /** For the rows of a site file, which say where the displays are. */
    final Map<String, String> forSite(List<Model> models) {
        Map<String, String> given = new LinkedHashMap<>();
        addOptionsTo(given);
        Stream.of(Parameter.HOST, Parameter.PORT, Parameter.SERIAL_PORT, Parameter.DISPLAY_ID).map(Parameter::key)
                .filter(given::containsKey).forEach(key -> {
                    throw new InvalidValueException("The option " + key + " does not go with --site.");
                });
        check(given, models.stream().flatMap(model -> Parameter.of(model).stream()).distinct().toList());
        return given;
    }

    final void addOptionsTo(Map<String, String> given) {
        put(given, Parameter.PIN.key(), pin);
        String file = pinFile;
        put(given, Parameter.PIN.key(), file == null ? null : firstLineOf("--pin-file", file));
        put(given, Parameter.USER.key(), user);
        String secret = passwordFile;
        put(given, Parameter.PASSWORD.key(), secret == null ? null : firstLineOf("--password-file", secret));
        for (String option : options) {
            String[] parts = option.split("=", 2);
            if (parts.length < 2 || parts[1].isBlank()) {
                throw new InvalidValueException("--option",
                        option.replaceFirst("(?is)^(\\s*(?:pin|password)).+", "$1..."),
                        "NAME=VALUE, such as timeout=2000");
            }
            put(given, Stream.of(Parameter.values()).map(Parameter::key)
                    .filter(key -> Typed.key(key).equals(Typed.key(parts[0]))).findFirst().orElseGet(() -> parts[0]),
                    parts[1]);
        }
    }

    static void check(Map<String, String> given, List<Parameter> ofThing) {
        Bridges.credentials(given);
        Address.checkNames(given, ofThing);
        // The ids may be a list, and their limits are the model's.
        Stream.of(Parameter.values()).filter(parameter -> parameter.isNumber() && parameter != Parameter.DISPLAY_ID)
                .forEach(number -> number.numberIn(given));
    }

    /** Reads no further, so that the rest of a pipe is left to its next reader. */
    static String firstLineOf(String option, String file) {
        try (InputStream in = Files.newInputStream(Path.of(file))) {
            ByteArrayOutputStream line = new ByteArrayOutputStream();
            for (int next = in.read(); next >= 0 && next != '\n' && line.size() < MAX_SECRET_LINE; next = in.read()) {
                line.write(next);
            }
            return line.toString(StandardCharsets.UTF_8).replaceFirst("\r$", "");
        } catch (IOException | InvalidPathException e) {
            // The name is not quoted, since it may be the secret given to the wrong option.
            throw new InvalidValueException("The file of " + option + " cannot be read.");
        }
    }

    static void put(Map<String, String> given, String name, @Nullable String value) {
        if (value == null) {
            return;
        }
        if (value.isBlank()) {
            throw new ConfigurationException(Cause.MISSING_PARAMETER, name);
        }
        if (given.put(name, value) != null) {
            throw new InvalidValueException(Printable.excerpt(name) + " is given twice.");
        }
    }
}
