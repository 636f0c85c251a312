package org.openhab.binding.prodisplay.internal.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;

/** One channel of one model. */
@NonNullByDefault
public record Control(Setting setting, Field field) {

    public Channel channel() {
        return field.channel();
    }

    public String id() {
        return field.channel().id();
    }

    public Codec codec() {
        return field.codec();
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

    /** Whether the two are the same bytes of the same setting, as {@code input} and {@code input-id} are. */
    public boolean overlaps(Control other) {
        return setting.equals(other.setting) && field.offset() == other.field.offset();
    }

    /** The semantic point tag, which is a status where this model can only read the setting. */
    public String pointTag() {
        String tag = channel().pointTag();
        return isWritable() || "Measurement".equals(tag) ? tag : "Status";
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
        String value = codec().parse(text);
        if (value == null) {
            throw new InvalidValueException(id(), text, codec().allowed());
        }
        return value;
    }
}
