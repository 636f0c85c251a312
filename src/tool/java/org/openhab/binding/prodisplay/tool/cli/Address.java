package org.openhab.binding.prodisplay.tool.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.chain.Bridges;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;

import picocli.CommandLine.Option;

/** The options that say where displays are, and their reading as the parameters of a bridge and its Things. */
@NonNullByDefault
final class Address extends LinkOptions {
    @Option(names = "--host", paramLabel = "HOST", order = 1, //
            description = "The LAN address of a display or serial device server.")
    @Nullable
    String host;

    @Option(names = "--port", paramLabel = "PORT", order = 2, description = "Its TCP port. Default: the maker's.")
    @Nullable
    String port;

    @Option(names = "--serial", paramLabel = "DEVICE", order = 3, //
            description = "A serial port, such as /dev/ttyUSB0, COM3 or rfc2217://HOST:PORT.")
    @Nullable
    String serial;

    /**
     * All that was given, by parameter name.
     *
     * @param ofThing the parameters that are allowed besides the bridge's
     */
    Map<String, String> configuration(List<Parameter> ofThing) {
        Map<String, String> given = new LinkedHashMap<>();
        put(given, Parameter.HOST.key(), host);
        put(given, Parameter.PORT.key(), port);
        put(given, Parameter.SERIAL_PORT.key(), serial);
        addOptionsTo(given);
        if (isSerial(given) == given.containsKey(Parameter.HOST.key())) {
            throw new InvalidValueException("Give either --host HOST or --serial DEVICE.");
        }
        if (isSerial(given) && port != null) {
            throw new InvalidValueException("--port goes with --host, not with --serial.");
        }
        if (isSerial(given) && given.containsKey(Parameter.PIN.key())) {
            throw new InvalidValueException("A PIN goes with --host, not with --serial.");
        }
        if (isSerial(given)
                && (given.containsKey(Parameter.USER.key()) || given.containsKey(Parameter.PASSWORD.key()))) {
            throw new InvalidValueException("A login goes with --host, not with --serial.");
        }
        check(given, ofThing);
        return given;
    }

    static void checkNames(Map<String, String> given, List<Parameter> ofThing) {
        List<String> allowed = Stream.concat(ofBridge(given).stream(), ofThing.stream()).map(Parameter::key).toList();
        for (String name : given.keySet()) {
            if (!allowed.contains(name)) {
                throw new InvalidValueException("The option", name, String.join(", ", allowed));
            }
        }
    }

    static boolean isSerial(Map<String, String> configuration) {
        return configuration.containsKey(Parameter.SERIAL_PORT.key());
    }

    private static List<Parameter> ofBridge(Map<String, String> configuration) {
        return isSerial(configuration) ? Bridges.SERIAL_PARAMETERS : Bridges.TCP_PARAMETERS;
    }
}
