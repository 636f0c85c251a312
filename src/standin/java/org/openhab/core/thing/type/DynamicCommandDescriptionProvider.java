package org.openhab.core.thing.type;

import java.util.Locale;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.thing.Channel;
import org.openhab.core.types.CommandDescription;

@NonNullByDefault
public interface DynamicCommandDescriptionProvider {
    @Nullable
    CommandDescription getCommandDescription(Channel channel, @Nullable CommandDescription originalCommandDescription,
            @Nullable Locale locale);
}
