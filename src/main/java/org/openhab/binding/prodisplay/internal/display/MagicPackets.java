package org.openhab.binding.prodisplay.internal.display;

import java.time.Duration;
import java.time.Instant;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.config.DisplayOptions;
import org.openhab.binding.prodisplay.internal.time.Instants;
import org.openhab.binding.prodisplay.internal.transport.Endpoint;
import org.openhab.binding.prodisplay.internal.transport.MacAddress;

/** Wakes one display by Wake-on-LAN, if its MAC address is known. */
@NonNullByDefault
final class MagicPackets {
    private static final Pattern LOOPBACK = Pattern.compile("(?i)(localhost|127(\\.\\d+){3}|\\[::1]):\\d+");
    private static final Duration INTERVAL = Duration.ofSeconds(2);

    private final DisplayContext context;
    private @Nullable MacAddress macAddress;
    private Instant nextAt = Instants.LONG_AGO;

    MagicPackets(DisplayContext context) {
        this.context = context;
        macAddress = context.options.macAddress();
    }

    /** An address that the display reported is worth a broadcast only if the bridge talks to another host. */
    void learnAddress(String reported) {
        boolean onTheLan = context.chain.isNetwork() && !LOOPBACK.matcher(context.chain.name()).matches();
        if (context.options.macAddress() == null && (onTheLan || context.options.wakeAddress() != null)) {
            MacAddress.parse(reported).ifPresent(address -> macAddress = address);
        }
    }

    boolean knowsAddress() {
        return macAddress != null;
    }

    /** Sends one unless one has just been sent, and returns when the next may be. */
    Instant send() {
        if (!context.now().isBefore(nextAt)) {
            nextAt = context.now().plus(INTERVAL);
            MacAddress address = macAddress;
            Endpoint destination = context.options.wakeAddress();
            if (address != null) {
                context.chain.waker().wake(address,
                        destination == null ? DisplayOptions.BROADCAST_WAKE_ADDRESS : destination);
            }
        }
        return nextAt;
    }
}
