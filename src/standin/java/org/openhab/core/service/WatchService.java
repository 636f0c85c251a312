package org.openhab.core.service;

import java.nio.file.Path;
import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;

@NonNullByDefault
public interface WatchService {
    String CONFIG_WATCHER_FILTER = "(watchservice.name=configWatcher)";

    default void registerListener(WatchEventListener watchEventListener, Path path, boolean withSubDirectories) {
        registerListener(watchEventListener, List.of(path), withSubDirectories);
    }

    void registerListener(WatchEventListener watchEventListener, List<Path> paths, boolean withSubDirectories);

    void unregisterListener(WatchEventListener watchEventListener);

    @FunctionalInterface
    interface WatchEventListener {
        void processWatchEvent(Kind kind, Path path);
    }

    enum Kind {
        CREATE,
        MODIFY,
        DELETE,
        OVERFLOW
    }
}
