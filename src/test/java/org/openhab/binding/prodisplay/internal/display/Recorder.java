package org.openhab.binding.prodisplay.internal.display;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

import org.openhab.binding.prodisplay.internal.model.Event;
import org.openhab.binding.prodisplay.internal.model.Feature;
import org.openhab.binding.prodisplay.internal.problem.Status;

/** Keeps what a listener is told. */
public class Recorder implements DisplayListener {
    static final String UNDEF = "UNDEF";

    final Map<Feature, String> states = new EnumMap<>(Feature.class);
    final List<Status> statuses = new ArrayList<>();
    final List<Event> events = new ArrayList<>();
    private final Map<Feature, List<String>> published = new EnumMap<>(Feature.class);

    public List<String> published(Feature feature) {
        return published.computeIfAbsent(feature, key -> new ArrayList<>());
    }

    void forgetHistory() {
        published.clear();
        statuses.clear();
    }

    @Override
    public void stateChanged(Feature feature, String value) {
        states.put(feature, value == null ? UNDEF : value);
        published(feature).add(states.get(feature));
    }

    @Override
    public void triggered(Event event) {
        events.add(event);
    }

    @Override
    public void statusChanged(Status status) {
        statuses.add(status);
    }
}
