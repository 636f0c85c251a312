package org.openhab.binding.prodisplay.internal.handler;

import java.nio.file.Path;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.service.WatchService;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Has the model files read again whenever one changes. */
@Component(immediate = true, service = {})
@NonNullByDefault
public class ModelFileWatcher implements WatchService.WatchEventListener {
    private final WatchService watchService;
    private final ProDisplayHandlerFactory factory;

    @Activate
    public ModelFileWatcher(@Reference(target = WatchService.CONFIG_WATCHER_FILTER) WatchService watchService,
            @Reference ProDisplayHandlerFactory factory) {
        this.watchService = watchService;
        this.factory = factory;
        watchService.registerListener(this, Path.of(ProDisplayHandlerFactory.MODEL_FOLDER), false);
        // A file may have changed since the factory read it.
        factory.reloadModels();
    }

    @Deactivate
    public void deactivate() {
        watchService.unregisterListener(this);
    }

    @Override
    public void processWatchEvent(WatchService.Kind kind, Path path) {
        factory.reloadModels();
    }
}
