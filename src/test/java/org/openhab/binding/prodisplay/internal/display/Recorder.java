package org.openhab.binding.prodisplay.internal.display;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Event;
import org.openhab.binding.prodisplay.internal.problem.Status;

/** Keeps what a listener is told. */
public class Recorder implements DisplayListener {
    static final String UNDEF = "UNDEF";

    final Map<Channel, String> states = new TreeMap<>();
    final List<Status> statuses = new ArrayList<>();
    final List<Event> events = new ArrayList<>();
    private final Map<Channel, List<String>> published = new TreeMap<>();

    public List<String> published(Channel channel) {
        return published.computeIfAbsent(channel, key -> new ArrayList<>());
    }

    void forgetHistory() {
        published.clear();
        statuses.clear();
    }

    @Override
    public void stateChanged(Channel channel, String value) {
        states.put(channel, value == null ? UNDEF : value);
        published(channel).add(states.get(channel));
    }

    @Override
    public void triggered(Event event) {
        events.add(event);
    }

    @Override
    public void statusChanged(Status status) {
        statuses.add(status);
    }

    /** The statuses without their notices, such as that of a presumed standby. */
    List<Status.State> statusStates() {
        return statuses.stream().map(Status::state).distinct().toList();
    }
}
