package org.openhab.binding.prodisplay.internal.config;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.ScreenOff;
import org.openhab.binding.prodisplay.internal.model.procedure.DisplayClock;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.ConfigurationException;

/** The parameters of the Things, with their defaults and limits. The Thing XML is generated from these. */
@NonNullByDefault
public enum Parameter {
    SERIAL_PORT("serialPort", ""),
    BAUD_RATE("baudRate", 9600, 300, 921_600),
    HOST("host", ""),
    PORT("port", 5000, 1, 65_535),
    /** A secret, which no message may quote. */
    PIN("pin", ""),
    USER("user", ""),
    /** A secret too. */
    PASSWORD("password", ""),
    TIMEOUT("timeout", 1000, 20, 60_000, "ms"),
    /** The highest id that a scan of the bridge tries. */
    SCAN_UP_TO("scanUpTo", 16, 1, 255),

    /** With the limits of all models together. */
    DISPLAY_ID("displayId", 1, 0, 1000),
    REFRESH_INTERVAL("refreshInterval", 5, 1, 86_400, "s"),
    SETTINGS_INTERVAL("settingsInterval", 60, 1, 86_400, "s"),
    COMMAND_GAP("commandGap", 50, 0, 10_000, "ms"),
    WARM_UP("warmUp", 60, 0, 3600, "s"),
    STANDBY("standby", "AUTO"),
    MAC_ADDRESS("macAddress", ""),
    WAKE_ADDRESS("wakeAddress", ""),
    VERIFY_MODEL("verifyModel", "true"),
    SYNC_CLOCK("syncClock", "false"),
    POWER_OFF("powerOff", "AUTO"),
    PROTOCOL("protocol", "AUTO"),

    MODEL("model", ""),
    /** Thing UIDs. */
    MEMBERS("members", ""),
    BROADCAST("broadcast", "false"),
    POWER_ON_INTERVAL("powerOnInterval", 0, 0, 60_000, "ms");

    public static final List<Parameter> OF_ALL_DISPLAYS = List.of(BROADCAST, POWER_ON_INTERVAL);
    public static final List<Parameter> OF_GROUP = List.of(MEMBERS, BROADCAST, POWER_ON_INTERVAL);

    private static final Pattern NUMBER = Pattern.compile("\\+?(\\d{1,9}(?:\\.\\d{0,9})?) ?([a-z]*)");
    private static final Map<String, Integer> MILLIS_BY_UNIT = Map.of("ms", 1, "s", 1000, "sec", 1000, "min", 60_000,
            "h", 3_600_000);

    private final String key;
    private final String defaultValue;
    private final int min;
    private final int max;
    private final String unit;

    Parameter(String key, String defaultValue) {
        this.key = key;
        this.defaultValue = defaultValue;
        min = 0;
        max = 0;
        unit = "";
    }

    Parameter(String key, int defaultValue, int min, int max) {
        this(key, defaultValue, min, max, "");
    }

    Parameter(String key, int defaultValue, int min, int max, String unit) {
        this.key = key;
        this.defaultValue = Integer.toString(defaultValue);
        this.min = min;
        this.max = max;
        this.unit = unit;
    }

    /** The parameters of a Thing: its model, and those that any of these models takes. */
    public static List<Parameter> ofThing(List<Model> models) {
        return Stream.concat(Stream.of(MODEL), models.stream().flatMap(model -> of(model).stream()).distinct().sorted())
                .toList();
    }

    /** The parameters of a display of this model. */
    public static List<Parameter> of(Model model) {
        List<Parameter> parameters = new ArrayList<>(EnumSet.range(DISPLAY_ID, VERIFY_MODEL));
        model.capability(DisplayClock.class).ifPresent(clock -> parameters.add(SYNC_CLOCK));
        ScreenOff.requestOf(model).ifPresent(request -> parameters.add(POWER_OFF));
        if (model.variants().size() > 1) {
            parameters.add(PROTOCOL);
        }
        return parameters;
    }

    /** The defaults that depend on the model, by parameter name. */
    public static Map<String, String> defaultsOf(Model model) {
        return Map.of(COMMAND_GAP.key, Long.toString(model.timing().commandGap().toMillis()), WARM_UP.key,
                Long.toString(model.timing().warmUp().toSeconds()));
    }

    public String key() {
        return key;
    }

    /** Empty if there is none. */
    public String defaultValue() {
        return defaultValue;
    }

    public boolean isSecret() {
        return this == PIN || this == PASSWORD;
    }

    public boolean isNumber() {
        return max > 0;
    }

    public int defaultNumber() {
        return Integer.parseInt(defaultValue);
    }

    public int min() {
        return min;
    }

    public int max() {
        return max;
    }

    /** {@code ms} or {@code s} for a time, else empty. */
    public String unit() {
        return unit;
    }

    /** The value that a configuration gives this parameter, whatever its type there, or else the default. */
    public String textIn(Map<String, ?> configuration) {
        Object value = configuration.get(key);
        String text = value == null ? "" : value.toString().strip();
        return text.isEmpty() ? defaultValue : text;
    }

    /**
     * A time may name its unit, as in {@code 2s} or {@code 500 ms}.
     *
     * @throws ConfigurationException unless the value is a whole number within the limits
     */
    public int numberIn(Map<String, ?> configuration) {
        return numberIn(configuration, min, max);
    }

    public int numberIn(Map<String, ?> configuration, int lowest, int highest) {
        String text = textIn(configuration);
        long number = wholeNumber(text);
        if (number < lowest || number > highest) {
            throw invalid(text, (lowest + ".." + highest + " " + unit).strip());
        }
        return (int) number;
    }

    /** As {@link #numberIn}, for a time. */
    public Duration durationIn(Map<String, ?> configuration) {
        return Duration.ofMillis(numberIn(configuration))
                .multipliedBy(Objects.requireNonNull(MILLIS_BY_UNIT.get(unit)));
    }

    /** In this parameter's unit, or -1. */
    private long wholeNumber(String text) {
        Matcher parts = NUMBER.matcher(text.toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            return -1;
        }
        BigDecimal number = new BigDecimal(parts.group(1));
        String givenUnit = Objects.requireNonNull(parts.group(2));
        if (!givenUnit.isEmpty()) {
            Integer given = MILLIS_BY_UNIT.get(givenUnit);
            Integer own = MILLIS_BY_UNIT.get(unit);
            if (given == null || own == null) {
                return -1;
            }
            number = number.multiply(BigDecimal.valueOf(given)).divide(BigDecimal.valueOf(own));
        }
        return number.stripTrailingZeros().scale() > 0 ? -1 : number.longValue();
    }

    /** @throws ConfigurationException unless the value is true or false */
    public boolean flagIn(Map<String, ?> configuration) {
        String text = textIn(configuration);
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true" -> true;
            case "false" -> false;
            default -> throw invalid(text, "true, false");
        };
    }

    /** @throws ConfigurationException unless the value names one of the choices, in any letter case */
    public <T extends Enum<T>> T choiceIn(Map<String, ?> configuration, T[] choices) {
        String text = textIn(configuration);
        return Stream.of(choices).filter(choice -> choice.name().equalsIgnoreCase(text)).findFirst()
                .orElseThrow(() -> invalid(text, Stream.of(choices).map(Enum::name).collect(Collectors.joining(", "))));
    }

    /** The words of a list, or of a text with commas or spaces between them. */
    public List<String> wordsIn(Map<String, ?> configuration) {
        Object value = configuration.get(key);
        return (value instanceof Collection<?> list ? list.stream() : Stream.ofNullable(value))
                .flatMap(each -> Stream.of(String.valueOf(each).split("[,\\h\\v]+"))).filter(word -> !word.isEmpty())
                .toList();
    }

    public String requiredIn(Map<String, ?> configuration) {
        String text = textIn(configuration);
        if (text.isEmpty()) {
            throw new ConfigurationException(Cause.MISSING_PARAMETER, key);
        }
        return text;
    }

    private ConfigurationException invalid(String text, String allowed) {
        return new ConfigurationException(Cause.INVALID_PARAMETER, key, text, allowed);
    }
}
