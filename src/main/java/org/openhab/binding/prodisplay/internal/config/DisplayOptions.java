package org.openhab.binding.prodisplay.internal.config;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.ConfigurationException;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.transport.Endpoint;
import org.openhab.binding.prodisplay.internal.transport.MacAddress;

/**
 * A display's checked parameters.
 *
 * @param protocol empty unless the user has chosen among the model's
 */
@NonNullByDefault
public record DisplayOptions(int displayId, Duration refreshInterval, Duration settingsInterval, Duration commandGap,
        Duration warmUp, @Nullable MacAddress macAddress, @Nullable Endpoint wakeAddress, boolean verifyModel,
        boolean syncClock, PowerOff powerOff, Standby standby, Optional<Protocol> protocol) {

    public static final Endpoint BROADCAST_WAKE_ADDRESS = new Endpoint("255.255.255.255", 9);

    /** What OFF means on a model that has two ways to switch off. */
    public enum PowerOff {
        /** The screen over LAN, which standby would cut; standby over RS232. */
        AUTO,
        SCREEN,
        STANDBY
    }

    /** What the display does in standby, which decides what its silence means. */
    public enum Standby {
        /** It counts as answering once it has done so five minutes into a standby. */
        AUTO,
        ANSWERS,
        SILENT
    }

    /**
     * @param given by parameter name; what is missing takes its default
     * @throws ConfigurationException naming the parameter and what it allows
     */
    public static DisplayOptions parse(Model model, Map<String, ?> given) {
        Map<String, Object> configuration = new HashMap<>(given);
        Parameter.defaultsOf(model).forEach((key, value) -> {
            Object own = configuration.get(key);
            if (own == null || own.toString().isBlank()) {
                configuration.put(key, value);
            }
        });
        return new DisplayOptions(
                Parameter.DISPLAY_ID.numberIn(configuration, model.protocol().ids().lowest(),
                        model.variant().highestId()),
                Parameter.REFRESH_INTERVAL.durationIn(configuration),
                Parameter.SETTINGS_INTERVAL.durationIn(configuration), Parameter.COMMAND_GAP.durationIn(configuration),
                Parameter.WARM_UP.durationIn(configuration), macAddress(configuration), wakeAddress(configuration),
                Parameter.VERIFY_MODEL.flagIn(configuration), Parameter.SYNC_CLOCK.flagIn(configuration),
                Parameter.POWER_OFF.choiceIn(configuration, PowerOff.values()),
                Parameter.STANDBY.choiceIn(configuration, Standby.values()), protocol(model, configuration));
    }

    /** The values of the parameter {@code protocol} for a model. */
    public static List<String> protocolChoices(Model model) {
        return Stream.concat(Stream.of(Parameter.PROTOCOL.defaultValue()),
                model.protocols().stream().map(Protocol::variantName)).toList();
    }

    private static Optional<Protocol> protocol(Model model, Map<String, ?> configuration) {
        String text = Parameter.PROTOCOL.textIn(configuration);
        if (model.variants().size() > 1 && protocolChoices(model).stream().noneMatch(text::equalsIgnoreCase)) {
            throw new ConfigurationException(Cause.INVALID_PARAMETER, Parameter.PROTOCOL.key(), text,
                    String.join(", ", protocolChoices(model)));
        }
        return model.protocols().stream().filter(each -> each.variantName().equalsIgnoreCase(text)).findFirst();
    }

    private static @Nullable MacAddress macAddress(Map<String, ?> configuration) {
        String text = Parameter.MAC_ADDRESS.textIn(configuration);
        return text.isEmpty() ? null
                : MacAddress.parse(text).orElseThrow(
                        () -> new ConfigurationException(Cause.INVALID_MAC_ADDRESS, Parameter.MAC_ADDRESS.key(), text));
    }

    private static @Nullable Endpoint wakeAddress(Map<String, ?> configuration) {
        String text = Parameter.WAKE_ADDRESS.textIn(configuration);
        return text.isEmpty() ? null
                : Endpoint.parse(Parameter.WAKE_ADDRESS.key(), text, BROADCAST_WAKE_ADDRESS.port());
    }
}
