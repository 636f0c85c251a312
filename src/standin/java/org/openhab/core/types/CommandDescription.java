package org.openhab.core.types;

import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;

@NonNullByDefault
public interface CommandDescription {
    List<CommandOption> getCommandOptions();
}
