package org.openhab.binding.prodisplay.internal.display;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Channel;

/** Open tasks in the order given: bounded, and with only the newest value for each channel. */
@NonNullByDefault
final class CommandQueue implements Iterable<Task<?>> {
    static final int LIMIT = 128;

    private final List<Task<?>> tasks = new ArrayList<>();

    void add(Task<?> task) {
        tasks.add(task);
        dropReplaced();
        // Power commands replace each other, so there is always room for one.
        if (tasks.size() > LIMIT && !(task instanceof PowerTask)) {
            tasks.remove(task);
            task.fail("%d commands are waiting already".formatted(LIMIT));
        }
    }

    /** Drops each value that a later one makes pointless. A key, step or action between the two keeps both. */
    void dropReplaced() {
        Set<Channel> setLater = new HashSet<>();
        for (int i = tasks.size() - 1; i >= 0; i--) {
            if (!(tasks.get(i) instanceof SetTask set && set.target().isAbsolute())) {
                setLater.clear();
            } else if (!setLater.add(set.control().channel()) && set.isReplaceable()) {
                tasks.remove(i);
                set.replace();
            }
        }
    }

    /** Ends the earlier tasks that this one is about to overwrite, so that none is repeated after it. */
    void supersedeWith(SetTask set) {
        for (Task<?> task : List.copyOf(tasks.subList(0, tasks.indexOf(set)))) {
            if (task instanceof SetTask earlier && earlier.control().overlaps(set.control())
                    && !set.control().setting().isMomentary()) {
                tasks.remove(earlier);
                earlier.replace();
            }
        }
    }

    /** Takes out the tasks that match. */
    List<Task<?>> remove(Predicate<Task<?>> condition) {
        List<Task<?>> matching = tasks.stream().filter(condition).toList();
        tasks.removeAll(matching);
        return matching;
    }

    boolean isEmpty() {
        return tasks.isEmpty();
    }

    boolean anyOpen(Predicate<Task<?>> condition) {
        return tasks.stream().anyMatch(task -> !task.isDone() && condition.test(task));
    }

    @Override
    public Iterator<Task<?>> iterator() {
        return tasks.iterator();
    }
}
