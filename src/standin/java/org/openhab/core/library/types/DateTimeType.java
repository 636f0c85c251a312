package org.openhab.core.library.types;

import java.time.Instant;
import java.time.ZonedDateTime;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.types.Command;
import org.openhab.core.types.State;

@NonNullByDefault
public class DateTimeType implements State, Command {

    private final Instant instant;

    public DateTimeType(ZonedDateTime zoned) {
        instant = zoned.toInstant();
    }

    @Override
    public String toFullString() {
        return instant.toString();
    }

    @Override
    public String toString() {
        return toFullString();
    }

    @Override
    public int hashCode() {
        return instant.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object obj) {
        return obj instanceof DateTimeType other && instant.equals(other.instant);
    }
}
