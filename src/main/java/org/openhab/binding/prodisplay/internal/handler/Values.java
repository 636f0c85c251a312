package org.openhab.binding.prodisplay.internal.handler;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.ZonedDateTime;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.ItemType;
import org.openhab.binding.prodisplay.internal.model.value.OnOff;
import org.openhab.core.library.types.DateTimeType;
import org.openhab.core.library.types.DecimalType;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.library.types.PercentType;
import org.openhab.core.library.types.QuantityType;
import org.openhab.core.library.types.StringType;
import org.openhab.core.types.Command;
import org.openhab.core.types.State;
import org.openhab.core.types.UnDefType;

/** Converts between openHAB's commands and states and the text in which a display's values are kept. */
@NonNullByDefault
final class Values {

    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");
    /** Drops the noise of a conversion, which could put a value just outside its range. */
    private static final MathContext PRECISION = MathContext.DECIMAL32;

    private Values() {
    }

    /** What does not fit the channel is passed on as it is, to be refused with what is allowed. */
    static String text(Channel channel, Command command) {
        String unit = channel.itemType() == ItemType.DIMMER ? "%" : channel.itemType().unit();
        if (command instanceof QuantityType<?> quantity && !unit.isEmpty()) {
            QuantityType<?> converted = quantity.toUnit(unit);
            if (converted != null) {
                return converted.toBigDecimal().round(PRECISION).stripTrailingZeros().toPlainString();
            }
        }
        return command.toFullString();
    }

    /** UNDEF without a value, and for an unknown code on a channel that cannot hold text. */
    static State state(Channel channel, @Nullable String value) {
        if (value == null) {
            return UnDefType.UNDEF;
        }
        boolean isNumber = NUMBER.matcher(value).matches();
        return switch (channel.itemType()) {
            case STRING -> new StringType(value);
            case DATE_TIME -> new DateTimeType(ZonedDateTime.parse(value));
            case SWITCH ->
                OnOff.ON.equals(value) ? OnOffType.ON : OnOff.OFF.equals(value) ? OnOffType.OFF : UnDefType.UNDEF;
            case DIMMER -> isNumber ? new PercentType(value) : UnDefType.UNDEF;
            case NUMBER -> isNumber ? new DecimalType(new BigDecimal(value)) : UnDefType.UNDEF;
            default -> isNumber ? new QuantityType<>(value + " " + channel.itemType().unit()) : UnDefType.UNDEF;
        };
    }
}
