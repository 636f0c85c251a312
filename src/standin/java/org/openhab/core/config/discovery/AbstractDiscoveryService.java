package org.openhab.core.config.discovery;

import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.common.ThreadPoolManager;
import org.openhab.core.i18n.LocaleProvider;
import org.openhab.core.i18n.TranslationProvider;
import org.openhab.core.thing.ThingTypeUID;
import org.openhab.core.thing.ThingUID;

/** Locks as openHAB 4.3 does: a scan is started, stopped and aborted with this object's monitor held. */
@NonNullByDefault
public abstract class AbstractDiscoveryService implements DiscoveryService {

    protected final ScheduledExecutorService scheduler = ThreadPoolManager.getScheduledPool("discovery");
    protected @NonNullByDefault({}) TranslationProvider i18nProvider;
    protected @NonNullByDefault({}) LocaleProvider localeProvider;

    private final Set<DiscoveryListener> listeners = new CopyOnWriteArraySet<>();
    private final Set<ThingTypeUID> thingTypes;
    private final int timeoutSeconds;
    private final boolean background;
    private final boolean takesInput;
    private @Nullable ScanListener scanListener;

    protected AbstractDiscoveryService(@Nullable Set<ThingTypeUID> supportedThingTypes, int timeout,
            boolean backgroundDiscoveryEnabledByDefault, @Nullable String scanInputLabel,
            @Nullable String scanInputDescription) {
        thingTypes = Set.copyOf(Objects.requireNonNullElse(supportedThingTypes, Set.of()));
        timeoutSeconds = timeout;
        background = backgroundDiscoveryEnabledByDefault;
        takesInput = scanInputLabel != null && scanInputDescription != null;
    }

    public Set<ThingTypeUID> getSupportedThingTypes() {
        return thingTypes;
    }

    @Override
    public int getScanTimeout() {
        return timeoutSeconds;
    }

    public boolean isBackgroundDiscoveryEnabled() {
        return background;
    }

    public boolean isScanInputSupported() {
        return takesInput;
    }

    @Override
    public void addDiscoveryListener(@Nullable DiscoveryListener listener) {
        if (listener != null) {
            listeners.add(listener);
        }
    }

    @Override
    public void startScan(@Nullable ScanListener listener) {
        begin(listener, this::startScan);
    }

    @Override
    public void startScan(String input, @Nullable ScanListener listener) {
        begin(listener, isScanInputSupported() ? () -> startScan(input) : this::startScan);
    }

    /** As in openHAB, the time-out is never cancelled: that of an earlier scan can stop a later one. */
    private synchronized void begin(@Nullable ScanListener listener, Runnable scan) {
        stopScan();
        scanListener = listener;
        if (getScanTimeout() > 0) {
            scheduler.schedule(this::stopScan, getScanTimeout(), TimeUnit.SECONDS);
        }
        try {
            scan.run();
        } catch (RuntimeException e) {
            scanListener = null;
            throw e;
        }
    }

    protected abstract void startScan();

    protected void startScan(String input) {
    }

    protected synchronized void stopScan() {
        end(ScanListener::onFinished);
    }

    @Override
    public synchronized void abortScan() {
        end(listener -> listener.onErrorOccurred(new CancellationException()));
    }

    private void end(Consumer<ScanListener> outcome) {
        if (scanListener != null) {
            outcome.accept(scanListener);
            scanListener = null;
        }
    }

    protected void thingDiscovered(DiscoveryResult discoveryResult) {
        listeners.forEach(listener -> listener.thingDiscovered(this, discoveryResult));
    }

    protected void thingRemoved(ThingUID thingUID) {
        listeners.forEach(listener -> listener.thingRemoved(this, thingUID));
    }

    protected void deactivate() {
    }
}
