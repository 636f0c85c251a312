package org.openhab.binding.prodisplay.internal.display;

import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.config.DisplayOptions;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.line.Line;
import org.openhab.binding.prodisplay.internal.line.LineEvent;
import org.openhab.binding.prodisplay.internal.line.TrafficLog;
import org.openhab.binding.prodisplay.internal.line.Transaction;
import org.openhab.binding.prodisplay.internal.model.Catalogue;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Requester;
import org.openhab.binding.prodisplay.internal.model.Timing;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.ConfigurationException;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.time.Instants;
import org.openhab.binding.prodisplay.internal.time.Scheduler;
import org.openhab.binding.prodisplay.internal.transport.Transport;
import org.openhab.binding.prodisplay.internal.transport.Waker;

/** A bridge: one line and the displays on it. Every public method may be called on any thread, and none blocks. */
@NonNullByDefault
public final class Chain {
    private final Transport transport;
    private final Scheduler scheduler;
    private final Catalogue catalogue;
    private final Waker waker;
    private final ChainListener listener;
    private final Line line;
    private final OptionalInt baudRate;
    private final List<Display> displays = new CopyOnWriteArrayList<>();
    private final List<DisplayGroup> groups = new CopyOnWriteArrayList<>();
    private final Set<CompletableFuture<?>> probeJobs = ConcurrentHashMap.newKeySet();

    private final ScanAccess scans;
    private volatile Status status = Status.UNKNOWN;
    private volatile boolean closed;
    private boolean overloadReported;

    public Chain(Catalogue catalogue, Transport transport, Scheduler scheduler, Waker waker, Duration timeout,
            ChainListener listener) {
        this.catalogue = catalogue;
        this.waker = waker;
        baudRate = transport.baudRate();
        this.transport = transport;
        this.scheduler = scheduler;

        this.listener = listener;
        line = new Line(transport, scheduler, timeout, this::connectionChanged);
        scans = new ScanAccess(this, transport, listener);
    }

    /** Opens the port or connection, and keeps it open. */
    public void start() {
        scheduler.execute(line::start);
    }

    /** Closes the displays too. No listener hears anything more; the future tells when the transport is closed. */
    public synchronized CompletableFuture<?> close() {
        closed = true;
        groups.forEach(DisplayGroup::close);
        displays.forEach(Display::close);
        probeJobs.forEach(job -> job.completeExceptionally(new DisplayException("the bridge was closed")));
        return CompletableFuture.runAsync(() -> {
            scans.review(displays);
            line.close();
        }, scheduler);
    }

    /** The port or {@code host:port}. */
    public String name() {
        return transport.name();
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    public boolean isNetwork() {
        return transport.isNetwork();
    }

    /** The rate that is configured, whichever a scan is trying. Empty unless this is a serial port. */
    public OptionalInt baudRate() {
        return baudRate;
    }

    public ScanAccess scans() {
        return scans;
    }

    public Status status() {
        return status;
    }

    /** By rising id. */
    public List<Display> displays() {
        return displays.stream().sorted(Comparator.comparingInt(Display::id)).toList();
    }

    /** As the other {@code add}, in this computer's time zone. */
    public Display add(Model model, DisplayOptions options, DisplayListener displayListener) {
        return add(model, options, ZonedDateTime::now, displayListener);
    }

    /**
     * Adds a display and starts to poll it.
     *
     * @throws ConfigurationException if its id is taken, or its protocol differs from the others'
     */
    public synchronized Display add(Model model, DisplayOptions options, Supplier<ZonedDateTime> localTime,
            DisplayListener displayListener) {
        for (Display other : displays) {
            if (!model.protocols().contains(other.model().protocol())) {
                throw new ConfigurationException(Cause.MIXED_FRAMINGS, model.id(), other.model().id());
            }
            if (other.id() == options.displayId()) {
                throw new ConfigurationException(Cause.DUPLICATE_ID, other.id());
            }
        }
        Display display = new Display(this, model, options, localTime, displayListener);
        if (closed) {
            display.close();
            return display;
        }
        displays.add(display);
        scheduler.execute(() -> {
            display.controller().open();
            display.relink();
            membersChanged();
        });
        return display;
    }

    /** Adds a view of all displays as one. */
    public DisplayGroup addGroup(boolean broadcast, Duration powerOnInterval, DisplayListener groupListener) {
        DisplayGroup group = new DisplayGroup(scheduler, new AllDisplays(), broadcast, powerOnInterval, groupListener);
        groups.add(group);
        group.membersChanged();
        return group;
    }

    /**
     * Talks to an id that need not be a known display, with no check of its model, so the steps must ask only what is
     * harmless. Cancelling the future ends the job.
     *
     * @param untilHeard how long to wait for the first reply
     */
    public synchronized <T> CompletableFuture<T> probe(int displayId, Protocol protocol, Transaction.Wait untilHeard,
            Function<Requester, CompletableFuture<T>> steps) {
        if (closed || !protocol.ids().contains(displayId)) {
            return CompletableFuture.failedFuture(
                    new DisplayException(closed ? "the bridge was closed" : "no display can have id " + displayId));
        }
        ProbeJob<T> job = new ProbeJob<>(line, protocol, untilHeard, steps);
        Timing timing = catalogue.speaking(protocol).stream().findFirst().map(Model::timing)
                .orElseGet(() -> Timing.USUAL);
        probeJobs.add(job.result);
        scheduler.execute(() -> job.join(displayId, timing.commandGap(), timing.timeout()));
        job.result.whenComplete((value, failure) -> {
            probeJobs.remove(job.result);
            scheduler.execute(job::leave);
        });
        return job.result;
    }

    public CompletableFuture<TrafficLog.Stats> stats() {
        return CompletableFuture.supplyAsync(line.trafficLog()::stats, scheduler);
    }

    /** The latest events on the wire, oldest first. Their times compare with {@link #now}. */
    public CompletableFuture<List<LineEvent>> trace() {
        return CompletableFuture.supplyAsync(line.trafficLog()::latestEvents, scheduler);
    }

    /** Tells the observer of every event on the wire, on the scheduler's thread. */
    public void observe(Consumer<LineEvent> observer) {
        scheduler.execute(() -> line.trafficLog().observe(observer));
    }

    public Instant now() {
        return scheduler.now();
    }

    boolean isClosed() {
        return closed;
    }

    Scheduler scheduler() {
        return scheduler;
    }

    Line line() {
        return line;
    }

    Waker waker() {
        return waker;
    }

    StatusResolver.Link link(int displayId) {
        Status current = line.status();
        boolean firstInStandby = current.isOffline() && displays.stream().min(Comparator.comparingInt(Display::id))
                .filter(first -> first.controller().isInStandby()).isPresent();
        return new StatusResolver.Link(name(), isNetwork(), current, everAnswered(), firstInStandby,
                scans.unconfigured(displayId));
    }

    boolean isFirst(int displayId) {
        return displays.stream().noneMatch(display -> display.id() < displayId);
    }

    /** Whether a display with a higher id has yet to get its OFF. */
    boolean awaitsOffBehind(int displayId) {
        return displays.stream()
                .anyMatch(display -> display.id() > displayId && display.controller().commands.awaitsOff());
    }

    void membersChanged() {
        scans.review(displays);
        StatusResolver.ofBridge(name(), line.status(), everAnswered(), displays.stream().map(Display::status).toList(),
                scans.suggestion()).filter(current -> !current.equals(status) && !closed).ifPresent(current -> {
                    status = current;
                    listener.statusChanged(current);
                });
        groups.forEach(DisplayGroup::membersChanged);
    }

    private boolean everAnswered() {
        return line.lastReplyAt().isAfter(Instants.LONG_AGO);
    }

    private void connectionChanged() {
        membersChanged();
        displays.forEach(display -> display.controller().connectionChanged());
    }

    synchronized void remove(Display display) {
        if (displays.remove(display)) {
            scheduler.execute(this::membersChanged);
        }
    }

    /** Makes a meter that tells the bridge when the polling falls behind an interval. */
    RefreshMeter meter(Parameter interval, Duration configured) {
        return new RefreshMeter(configured, reached -> {
            if (!overloadReported && !closed) {
                overloadReported = true;
                listener.overloaded(interval, configured, reached);
            }
        });
    }

    /** Makes the displays of this chain the members of a group. */
    private final class AllDisplays implements DisplayGroup.Source {
        @Override
        public List<Member> members() {
            return displays().stream()
                    .map(display -> Member.of(Integer.toString(display.id()), "display " + display.id(), display))
                    .toList();
        }

        @Override
        public Status statusWithNoneOnline() {
            return status.isOffline() ? status : Status.offline(Problem.of(Cause.NO_DISPLAY_ONLINE));
        }

        @Override
        public void closed(DisplayGroup group) {
            groups.remove(group);
        }
    }
}
