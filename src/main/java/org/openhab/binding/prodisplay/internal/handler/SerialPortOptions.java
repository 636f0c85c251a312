package org.openhab.binding.prodisplay.internal.handler;

import static org.openhab.binding.prodisplay.internal.ProDisplayBindingConstants.*;

import java.net.URI;
import java.util.Collection;
import java.util.Locale;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.transport.SerialPorts;
import org.openhab.core.config.core.ConfigOptionProvider;
import org.openhab.core.config.core.ParameterOption;
import org.osgi.service.component.annotations.Component;

/** Offers this machine's serial ports where a {@code serial} bridge is configured. */
@NonNullByDefault
@Component(service = ConfigOptionProvider.class)
public class SerialPortOptions implements ConfigOptionProvider {

    private static final URI SERIAL_CONFIGURATION = URI.create("thing-type:" + BINDING_ID + ":" + SERIAL_BRIDGE);
    /** For an existing bridge, openHAB asks by its type only if no other provider has ports for it by its UID. */
    private static final String SERIAL_THING = "thing:" + BINDING_ID + ":" + SERIAL_BRIDGE + ":";

    @Override
    public @Nullable Collection<ParameterOption> getParameterOptions(URI uri, String param, @Nullable String context,
            @Nullable Locale locale) {
        boolean isSerialBridge = SERIAL_CONFIGURATION.equals(uri) || uri.toString().startsWith(SERIAL_THING);
        if (!isSerialBridge || !Parameter.SERIAL_PORT.key().equals(param)) {
            return null;
        }
        return SerialPorts.names().stream().map(name -> new ParameterOption(name, name)).toList();
    }
}
