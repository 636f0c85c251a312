package org.openhab.core;

import org.eclipse.jdt.annotation.NonNullByDefault;

@NonNullByDefault
public class OpenHAB {
    public static String getUserDataFolder() {
        return System.getProperty("openhab.userdata", "userdata");
    }

    public static String getConfigFolder() {
        return System.getProperty("openhab.conf", "conf");
    }
}
