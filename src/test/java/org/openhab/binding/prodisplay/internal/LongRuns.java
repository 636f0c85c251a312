package org.openhab.binding.prodisplay.internal;

/** The switch {@code -Dlong}, which runs the simulations at their full length. */
public final class LongRuns {
    public static final boolean ON = System.getProperty("long") != null;

    private LongRuns() {
    }
}
