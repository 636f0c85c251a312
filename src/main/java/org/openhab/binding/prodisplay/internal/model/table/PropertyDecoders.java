package org.openhab.binding.prodisplay.internal.model.table;

import java.util.function.Function;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;

/** Decoders of the data of properties, which give null for anything that is not the fact asked for. */
@NonNullByDefault
public final class PropertyDecoders {
    private static final int ADDRESS_SIZE = 4;
    private static final int MAC_SIZE = 6;

    private PropertyDecoders() {
    }

    public static @Nullable String text(Bytes data) {
        boolean isStatus = data.size() == 1 && data.at(0) < ' ';
        return isStatus || data.text().isEmpty() ? null : data.text();
    }

    public static @Nullable String address(Bytes data) {
        return data.size() < ADDRESS_SIZE ? null : data.at(0) + "." + data.at(1) + "." + data.at(2) + "." + data.at(3);
    }

    public static @Nullable String mac(Bytes data) {
        if (data.size() < MAC_SIZE || data.slice(0, MAC_SIZE).equals(Bytes.zeros(MAC_SIZE))) {
            return null;
        }
        return data.slice(0, MAC_SIZE).toString().replace(' ', ':');
    }

    public static @Nullable String ipMode(int code, int dhcp, int fixed) {
        if (code == dhcp) {
            return "DHCP";
        }
        return code == fixed ? "STATIC" : null;
    }

    /** Decodes what follows a selector that the report has to repeat. */
    public static Function<Bytes, @Nullable String> after(int offset, int selector,
            Function<Bytes, @Nullable String> decoder) {
        return data -> data.size() > offset + 1 && data.at(offset) == selector ? decoder.apply(data.from(offset + 1))
                : null;
    }

    /** Whether the outcome reports a property whose text holds the pattern. */
    public static boolean names(Outcome outcome, Property property, Pattern pattern) {
        String text = property.valueIn(outcome);
        return text != null && pattern.matcher(text).find();
    }
}
