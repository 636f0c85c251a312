package org.openhab.binding.prodisplay.internal.display.command;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Channel;

/** A display's open commands in the order given: bounded, and with only the newest value for each channel. */
@NonNullByDefault
public final class CommandQueue implements Iterable<Command<?>> {
    public static final int LIMIT = 128;

    private final List<Command<?>> commands = new ArrayList<>();

    private Duration sequenceLength = Duration.ZERO;

    /** How long the open commands may have to wait for other displays to be switched on. */
    Duration sequenceLength() {
        return sequenceLength;
    }

    void add(Command<?> command) {
        PowerOnSequence sequence = command instanceof SetCommand set ? set.sequence() : null;
        sequenceLength = sequence != null ? sequence.length() : commands.isEmpty() ? Duration.ZERO : sequenceLength;
        commands.add(command);
        dropReplaced();
        // Power commands replace each other, so there is always room for one.
        if (commands.size() > LIMIT && !(command instanceof SetCommand set && set.target().isPower())) {
            commands.remove(command);
            command.fail("%d commands are waiting already".formatted(LIMIT));
        }
    }

    /** Drops each value that a later one makes pointless. A key, step or action between the two keeps both. */
    void dropReplaced() {
        Set<Channel> setLater = new TreeSet<>();
        for (int i = commands.size() - 1; i >= 0; i--) {
            if (!(commands.get(i) instanceof SetCommand set && set.target().isAbsolute())) {
                setLater.clear();
            } else if (!setLater.add(set.control().channel()) && set.isReplaceable()) {
                commands.remove(i);
                set.replace();
            }
        }
    }

    /** Ends the earlier commands that this one is about to overwrite, so that none is repeated after it. */
    void supersedeWith(SetCommand set) {
        for (Command<?> command : List.copyOf(commands.subList(0, commands.indexOf(set)))) {
            if (command instanceof SetCommand earlier && earlier.collidesWith(set)) {
                commands.remove(earlier);
                earlier.replace();
            }
        }
    }

    /** Takes out the commands that match. */
    List<Command<?>> remove(Predicate<Command<?>> condition) {
        List<Command<?>> matching = commands.stream().filter(condition).toList();
        commands.removeAll(matching);
        return matching;
    }

    public boolean isEmpty() {
        return commands.isEmpty();
    }

    boolean anySet(Predicate<SetCommand> condition) {
        for (Command<?> command : commands) {
            if (command instanceof SetCommand set && !set.isDone() && condition.test(set)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Iterator<Command<?>> iterator() {
        return commands.iterator();
    }
}
