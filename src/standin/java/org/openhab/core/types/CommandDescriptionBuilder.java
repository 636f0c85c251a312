package org.openhab.core.types;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;

@NonNullByDefault
public class CommandDescriptionBuilder {
    private final List<CommandOption> commandOptions = new ArrayList<>();

    private CommandDescriptionBuilder() {
    }

    public static CommandDescriptionBuilder create() {
        return new CommandDescriptionBuilder();
    }

    public CommandDescriptionBuilder withCommandOptions(List<CommandOption> commandOptions) {
        this.commandOptions.addAll(commandOptions);
        return this;
    }

    public CommandDescription build() {
        List<CommandOption> options = List.copyOf(commandOptions);
        return () -> options;
    }
}
