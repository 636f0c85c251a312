package org.openhab.binding.prodisplay.internal.model;

import java.util.function.Function;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/**
 * A fact about a display that is read once and shown as a Thing property.
 *
 * @param decoder gives printable text, or null if the data holds none
 */
@NonNullByDefault
public record Property(String name, Request read, Function<Bytes, @Nullable String> decoder) {
    public static final String VENDOR = "vendor";
    public static final String MODEL = "modelId";
    public static final String FIRMWARE = "firmwareVersion";
    public static final String SERIAL_NUMBER = "serialNumber";
    /** Spelt {@code 00:22:64:7E:2C:82}. */
    public static final String MAC_ADDRESS = "macAddress";
    public static final String ETHERNET_MAC_ADDRESS = "ethernetMacAddress";
    /** The inputs that the display says it has, spelt {@code HDMI1,DISPLAYPORT}. */
    public static final String INPUTS = "inputs";
    public static final String BRAND = "brand";
    public static final String LAN_FIRMWARE = "lanFirmwareVersion";
    public static final String PROTOCOL = "protocolVersion";
    public static final String NETWORK_NAME = "networkName";
    public static final String IP_MODE = "ipMode";
    public static final String IP_ADDRESS = "ipAddress";
    public static final String NETMASK = "netmask";
    public static final String GATEWAY = "gateway";
    public static final String PRIMARY_DNS = "primaryDns";
    public static final String SECONDARY_DNS = "secondaryDns";

    /** Null unless the outcome reports it. */
    public @Nullable String valueIn(Outcome outcome) {
        return outcome.isReport() ? decoder.apply(outcome.data()) : null;
    }
}
