package org.openhab.binding.prodisplay.internal.backup;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Why some settings were left out, skipped or not confirmed. */
@NonNullByDefault
public final class Remarks {
    private final Map<String, String> reasons = new LinkedHashMap<>();

    void add(String name, String reason) {
        reasons.put(name, reason);
    }

    void addAll(Remarks others) {
        reasons.putAll(others.reasons);
    }

    void remove(String name) {
        reasons.remove(name);
    }

    boolean has(String name) {
        return reasons.containsKey(name);
    }

    /** How many settings there are remarks on. */
    public int size() {
        return reasons.size();
    }

    /** One for each reason, such as {@code bass, treble: refused by the display}. */
    public List<String> lines() {
        return reasons.values().stream().distinct().map(reason -> reasons.keySet().stream()
                .filter(name -> reason.equals(reasons.get(name))).collect(Collectors.joining(", ")) + ": " + reason)
                .toList();
    }
}
