package org.openhab.binding.prodisplay.internal.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;

/**
 * One channel's place in the data of a setting. Two fields may overlay the same bytes, as {@code input-id} does.
 *
 * @param offset where the value starts in the report
 */
@NonNullByDefault
public record Field(Channel channel, Codec codec, int offset) {

    /** This field's part of a report, or null if the report is too short, as it is on some firmwares. */
    public @Nullable Bytes bytesIn(Bytes report) {
        return codec.bytesIn(report, offset);
    }

    public @Nullable String valueIn(Bytes report) {
        Bytes bytes = bytesIn(report);
        return bytes == null ? null : codec.decode(bytes);
    }

    public boolean holds(Bytes report, String value) {
        String reported = valueIn(report);
        return reported != null && codec.isSame(reported, value);
    }
}
