package org.openhab.binding.prodisplay.internal.handler;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.ConfigurationException;
import org.openhab.binding.prodisplay.internal.problem.Printable;
import org.openhab.core.thing.ThingUID;
import org.slf4j.LoggerFactory;

/** Finds the names in a Thing's configuration that are not its parameters, which openHAB passes on in silence. */
@NonNullByDefault
final class ParameterNames {
    /** What other bindings and the makers' menus commonly call a parameter, in lower case. */
    private static final Map<String, Parameter> ALIASES = Map.of("id", Parameter.DISPLAY_ID, "monitorid",
            Parameter.DISPLAY_ID, "setid", Parameter.DISPLAY_ID, "ip", Parameter.HOST, "ipaddress", Parameter.HOST,
            "hostname", Parameter.HOST, "mac", Parameter.MAC_ADDRESS, "baud", Parameter.BAUD_RATE, "refresh",
            Parameter.REFRESH_INTERVAL);
    /** In shorter names, two slips make another word. */
    private static final int LENGTH_FOR_TWO_TYPOS = 9;

    private final List<Parameter> parameters;
    private final Map<String, ?> configuration;

    /** @param parameters those of the Thing's type */
    ParameterNames(List<Parameter> parameters, Map<String, ?> configuration) {
        this.parameters = parameters;
        this.configuration = configuration;
    }

    /** @throws ConfigurationException if a name is meant for a parameter, and ignoring it would make a difference */
    void rejectNearMisses() {
        unknown().forEach(name -> missedBy(name).ifPresent(parameter -> {
            throw new ConfigurationException(Cause.MISSPELT_PARAMETER, name, parameter.key());
        }));
    }

    /** Logs one line for all the other unknown names. */
    void logIgnored(ThingUID thing) {
        List<String> ignored = unknown().filter(name -> missedBy(name).isEmpty()).toList();
        if (!ignored.isEmpty()) {
            LoggerFactory.getLogger(ParameterNames.class).warn("{} ignores unknown parameters: {}. It takes {}.", thing,
                    Printable.excerpt(String.join(", ", ignored)),
                    parameters.stream().map(Parameter::key).collect(Collectors.joining(", ")));
        }
    }

    private Stream<String> unknown() {
        return configuration.keySet().stream()
                .filter(name -> parameters.stream().noneMatch(parameter -> parameter.key().equals(name))).sorted();
    }

    private Optional<Parameter> missedBy(String name) {
        Object given = configuration.get(name);
        String value = given == null ? "" : given.toString().strip();
        return meantBy(plain(name), value).filter(
                parameter -> !value.isEmpty() && !isSet(parameter) && !isSame(value, parameter.textIn(configuration)));
    }

    private Optional<Parameter> meantBy(String name, String value) {
        Stream<Parameter> exact = parameters.stream().filter(parameter -> plain(parameter.key()).equals(name));
        // id="lobby" is a note of the user's, and no display id.
        boolean isNumber = value.matches("\\d+(\\.\\d+)? ?\\w*");
        Stream<Parameter> near = parameters.stream()
                .filter(parameter -> isNumber ? parameter != Parameter.HOST : parameter.max() == 0)
                // One slip in three letters makes another word, such as ping.
                .filter(parameter -> parameter != Parameter.PIN && parameter != Parameter.USER)
                .filter(parameter -> parameter == ALIASES.get(name) || isTypo(name, plain(parameter.key())));
        return Stream.concat(exact, near).findFirst();
    }

    /** openHAB has filled in the defaults, so a parameter that has its default counts as not set. */
    private boolean isSet(Parameter parameter) {
        return !isSame(parameter.textIn(configuration), parameter.defaultValue())
                || parameter == Parameter.PORT && Parameter.HOST.textIn(configuration).matches("(\\[.*]|[^:]*):\\d+");
    }

    private static boolean isSame(String one, String other) {
        try {
            return new BigDecimal(one).compareTo(new BigDecimal(other)) == 0;
        } catch (NumberFormatException e) {
            return one.equalsIgnoreCase(other);
        }
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    private static boolean isTypo(String name, String key) {
        return isWithin(name, key, key.length() >= LENGTH_FOR_TWO_TYPOS && name.regionMatches(0, key, 0, 1) ? 2 : 1);
    }

    /** Whether so many letters added, dropped, replaced or swapped turn one text into the other. */
    private static boolean isWithin(String one, String other, int edits) {
        int at = Arrays.mismatch(one.toCharArray(), other.toCharArray());
        if (at < 0 || at == one.length() || at == other.length()) {
            return Math.abs(one.length() - other.length()) <= edits;
        }
        String a = one.substring(at + 1);
        String b = other.substring(at + 1);
        boolean swapped = a.indexOf(other.charAt(at)) == 0 && b.indexOf(one.charAt(at)) == 0;
        return edits > 0 && (isWithin(a, b, edits - 1) || isWithin(one.substring(at), b, edits - 1)
                || isWithin(a, other.substring(at), edits - 1)
                || swapped && isWithin(a.substring(1), b.substring(1), edits - 1));
    }
}
