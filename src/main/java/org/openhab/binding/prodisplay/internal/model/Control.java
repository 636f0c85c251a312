package org.openhab.binding.prodisplay.internal.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.value.Codes;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/**
 * One channel of one model: its place in the report of a setting, and how its values are coded there. Two controls may
 * overlay the same bytes, as {@code input} and {@code input-id} do.
 *
 * @param offset where the value starts in the report
 */
@NonNullByDefault
public record Control(Setting setting, Channel channel, Codec codec, int offset) {

    public String id() {
        return channel.id();
    }

    public boolean is(Channel other) {
        return channel.equals(other);
    }

    public boolean isReadable() {
        return setting.read() != null;
    }

    public boolean isWritable() {
        return setting.isWritable();
    }

    /** {@code r}, {@code w} or {@code rw}. */
    public String access() {
        return (isReadable() ? "r" : "") + (isWritable() ? "w" : "");
    }

    public boolean overlaps(Control other) {
        return setting.equals(other.setting) && offset == other.offset;
    }

    /**
     * The published spelling of what a user typed.
     *
     * @throws InvalidValueException saying what is allowed
     */
    public String parse(String text) {
        if (!isWritable()) {
            throw new InvalidValueException(id() + " can only be read");
        }
        String value = codec.parse(text);
        if (value == null || !codec.options().isEmpty() && Codes.isCode(value) && !takesUnknownCodes()) {
            throw new InvalidValueException(id(), text, codec.allowed());
        }
        return value;
    }

    /** Only where the display could have reported one, and a wrong one can neither cut it off nor overheat it. */
    private boolean takesUnknownCodes() {
        return isReadable() && !setting.isMomentary() && !channel.has(Channel.Trait.MAY_CUT_CONNECTION)
                && !is(Channels.POWER) && !is(Channels.FAN);
    }

    /**
     * The request that gives the channel this value.
     *
     * @param report the fresh report if the setting needs one, else empty
     * @throws DisplayException if the report rules the value out
     */
    public Request write(String value, Bytes report) {
        return Request.set(setting.writeOpcode().orElseThrow(),
                setting.payload().builder().build(this, codec.encode(value), report));
    }

    /** This control's part of a report, or null if the report is too short, as it is on some firmwares. */
    public @Nullable Bytes bytesIn(Bytes report) {
        return codec.bytesIn(report, offset);
    }

    public @Nullable String valueIn(Bytes report) {
        Bytes bytes = bytesIn(report);
        return bytes == null ? null : codec.decode(bytes);
    }

    /** Whether the report holds a value that the table knows, and not a code without a name. */
    public boolean isListedIn(Bytes report) {
        String value = valueIn(report);
        return value != null && (codec.options().isEmpty() ? codec.parse(value) != null
                : codec.options().stream().map(Option::value).anyMatch(value::equals));
    }

    public boolean holds(Bytes report, String value) {
        String reported = valueIn(report);
        return reported != null && codec.isSame(reported, value);
    }

    @Override
    public String toString() {
        return id();
    }
}
