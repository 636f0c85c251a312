package org.openhab.binding.prodisplay.internal.model.value;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Bounds;
import org.openhab.binding.prodisplay.internal.protocol.Coding;

/** The values of a Switch, where any other code means nothing. */
@NonNullByDefault
public final class OnOff extends NumberCodec {
    public static final String ON = "ON";
    public static final String OFF = "OFF";

    private final int on;
    private final int off;
    private final Bounds readAsOff;
    private final int readAsOn;

    /** @param readAsOff further codes that are reported for OFF, and never written */
    public OnOff(Coding coding, int on, int off, Bounds readAsOff) {
        this(coding, on, off, readAsOff, on);
    }

    /** @param readAsOn a second kind of ON, which is never written */
    public OnOff(Coding coding, int on, int off, Bounds readAsOff, int readAsOn) {
        super(coding);
        this.readAsOn = readAsOn;
        this.on = on;
        this.off = off;
        this.readAsOff = readAsOff;
    }

    @Override
    public @Nullable String parse(String text) {
        String key = Typed.key(text);
        return ON.equals(key) || OFF.equals(key) ? key : null;
    }

    @Override
    int codeOf(String value) {
        return ON.equals(value) ? on : off;
    }

    @Override
    protected @Nullable String valueOf(int code) {
        if (code == on || code == readAsOn) {
            return ON;
        }
        return code == off || readAsOff.contains(code) ? OFF : null;
    }

    @Override
    public String describe() {
        return ON + "," + OFF;
    }
}
