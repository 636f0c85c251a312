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
    private static final String UNIT = "(ms|millis|s|secs?|seconds)?";
    /** What other bindings and the makers' menus call the same thing, in lower case and without separators. */
    private static final Map<Parameter, String> SYNONYMS = Map.ofEntries(
            Map.entry(Parameter.SERIAL_PORT, "(serial|com|tty|rs232)?(port|device|dev)(name|path)?|serial|com|tty"),
            Map.entry(Parameter.BAUD_RATE, "(serial|port)?(baud(s|rate)?|speed|bitrate)|bps|rate"),
            Map.entry(Parameter.HOST,
                    "(host|ip|server)(name)?|(host|server|display|device|remote)(ip|host)"
                            + "|(host|ip|server|network)?add?r(ess?)?"),
            Map.entry(Parameter.PORT, "(tcp|ip|lan|host|server|network|remote)?port(number|no|nr|num)?"),
            Map.entry(Parameter.PIN, "(display|security|tls)?(pin(code|number)?|pass(word|code)?|pwd)|pni"),
            Map.entry(Parameter.TIMEOUT, "(reply|response|read|request)?timeout" + UNIT),
            Map.entry(Parameter.SCAN_UP_TO, "scan(to|max|limit|uptoid)|(max|highest)(scan|display)?id"),
            Map.entry(Parameter.DISPLAY_ID,
                    "(display|monitor|set|device|screen|unit|tv|panel)?"
                            + "(id|address|number|no|nr|num)|display|monitor"),
            Map.entry(Parameter.REFRESH_INTERVAL,
                    "((refresh|poll|polling|update)(interval|period|time|rate)?|interval)" + UNIT),
            Map.entry(Parameter.SETTINGS_INTERVAL, "settings?(refresh|poll|polling)?(interval|period)?" + UNIT),
            Map.entry(Parameter.COMMAND_GAP, "((command|cmd)(gap|delay|pause|interval)|gap)" + UNIT),
            Map.entry(Parameter.WARM_UP, "warm(ing)?up(time|delay|period)?" + UNIT),
            Map.entry(Parameter.MAC_ADDRESS, "(wol|wake|ethernet|display)?mac(add?r(ess)?)?"),
            Map.entry(Parameter.WAKE_ADDRESS, "(wake(up|onlan)?|wol|broadcast)(add?r(ess)?|host|ip)"),
            Map.entry(Parameter.VERIFY_MODEL, "verify|(check|validate)model|model(check|verify)"),
            Map.entry(Parameter.SYNC_CLOCK, "sync(time)?|(clock|time)sync|set(clock|time)"),
            Map.entry(Parameter.POWER_OFF, "(power)?off(mode|type|action)"),
            Map.entry(Parameter.BROADCAST, "(use|enable)broadcast|broadcast(ing|mode|enabled)"));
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
        // id="lobby" or address="10.0.0.7" is a note of the user's, and no display id.
        boolean isNumber = value.matches("\\d+(\\.\\d+)? ?\\w*");
        Stream<Parameter> near = parameters.stream()
                .filter(parameter -> isNumber ? parameter != Parameter.HOST
                        : parameter.max() == 0 && parameter != Parameter.PIN)
                .filter(parameter -> name.matches(SYNONYMS.getOrDefault(parameter, "(?!)"))
                        // One slip in three letters makes another word, such as ping.
                        || parameter != Parameter.PIN && isTypo(name, plain(parameter.key())));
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
