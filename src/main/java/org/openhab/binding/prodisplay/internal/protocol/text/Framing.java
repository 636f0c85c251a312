package org.openhab.binding.prodisplay.internal.protocol.text;

import java.util.List;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * What all requests and replies of a text protocol have in common.
 *
 * @param replyEnd ends a line, as CR and LF always do
 * @param prompt follows every answer; empty if there is none
 * @param done acknowledges a write. If there is none, any line does that means nothing else.
 * @param notifications lines that nobody asked for. The place of the value holds the line as a reply would have it.
 */
@NonNullByDefault
public record Framing(String requestEnd, String replyEnd, String prompt, List<Wildcard> done, List<Wildcard> refusals,
        List<Wildcard> busy, List<Wildcard> notifications) {
    public static final Framing USUAL = new Framing("\r", "\r", "", List.of(), List.of(), List.of(), List.of());

    /** Whether text from a user stays within one request. */
    public boolean isOneRequest(String text) {
        return text.chars().allMatch(c -> c >= ' ' && c <= '~' && requestEnd.indexOf(c) < 0);
    }

    /** What the first pattern that fits finds in the line. */
    static Optional<String> find(List<Wildcard> patterns, String line) {
        return patterns.stream().flatMap(pattern -> Optional.ofNullable(pattern.valueIn(line)).stream()).findFirst();
    }
}
