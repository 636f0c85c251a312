package org.openhab.binding.prodisplay.internal.model.procedure;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Capability;
import org.openhab.binding.prodisplay.internal.model.Procedure;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;

/** The network settings of a model that lets them be changed. Bad input throws {@link InvalidValueException}. */
@NonNullByDefault
public interface NetworkSettings extends Capability {
    Procedure<Outcome> useDhcp();

    /** Takes IPv4 addresses such as {@code 192.168.0.10}. A blank one stays as the display has it. */
    Procedure<Outcome> useStatic(String address, String netmask, String gateway, String primaryDns,
            String secondaryDns);

    default boolean setsMacAddress() {
        return true;
    }

    /** Also ends DHCP, because the display takes addresses only in its static mode. */
    Procedure<Outcome> setMacAddress(String macAddress);

    Procedure<Outcome> setName(String name);
}
