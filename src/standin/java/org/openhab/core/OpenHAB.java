package org.openhab.core;

import org.eclipse.jdt.annotation.NonNullByDefault;

@NonNullByDefault
public class OpenHAB {
    public static String getConfigFolder() {
        return System.getProperty("openhab.conf", "conf");
    }
}
