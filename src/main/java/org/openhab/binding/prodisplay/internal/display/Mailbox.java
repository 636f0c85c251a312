package org.openhab.binding.prodisplay.internal.display;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.time.Scheduler;

/** Hands commands from any thread to the scheduler's, in constant memory however fast they come. */
@NonNullByDefault
final class Mailbox {

    /** All that has come since the last collection. */
    record Mail(List<Task<?>> tasks, Set<Channel> toRepublish, Set<Channel> toRefresh) {
    }

    private final Scheduler scheduler;
    private final Consumer<Mail> recipient;
    private final CommandQueue tasks = new CommandQueue();
    private final Set<Channel> toRepublish = new TreeSet<>();
    private final Set<Channel> toRefresh = new TreeSet<>();
    private boolean collectionDue;
    private boolean closed;

    Mailbox(Scheduler scheduler, Consumer<Mail> recipient) {
        this.scheduler = scheduler;
        this.recipient = recipient;
    }

    synchronized <T> CompletableFuture<T> post(Task<T> task) {
        if (closed) {
            task.fail(Task.CLOSED);
        } else {
            tasks.add(task);
            collectSoon();
        }
        return task.result();
    }

    synchronized void republish(Channel channel) {
        toRepublish.add(channel);
        collectSoon();
    }

    synchronized void refresh(Channel channel) {
        toRefresh.add(channel);
        collectSoon();
    }

    synchronized void close() {
        closed = true;
    }

    synchronized boolean isClosed() {
        return closed;
    }

    private void collectSoon() {
        if (!collectionDue && !closed) {
            collectionDue = true;
            scheduler.execute(() -> recipient.accept(collect()));
        }
    }

    private synchronized Mail collect() {
        Mail mail = new Mail(tasks.remove(task -> true), Set.copyOf(toRepublish), Set.copyOf(toRefresh));
        toRepublish.clear();
        toRefresh.clear();
        collectionDue = false;
        return mail;
    }
}
