package org.openhab.binding.prodisplay.internal.diagnostics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.display.ChannelValue;
import org.openhab.binding.prodisplay.internal.display.Display;
import org.openhab.binding.prodisplay.internal.display.Member;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;

/**
 * The verbs get and set for one display among many. Their lines are {@code NAME}, {@code CHANNEL} and {@code VALUE},
 * with tabs.
 */
@NonNullByDefault
public final class MemberValues {
    private MemberValues() {
    }

    /** @param channelIds none stands for all that can be read */
    public static CompletableFuture<Printout> get(Member member, List<String> channelIds) {
        return attempt(member, display -> {
            if (channelIds.isEmpty()) {
                // A display may refuse a few of all its channels, which is no failure.
                return display.readPhase()
                        .thenCompose(phase -> collect(member, Get.readable(display.model()), display::read))
                        .thenApply(all -> new Printout(all.results(), all.messages(), !display.status().isOffline()));
            }
            List<String> lacking = new ArrayList<>();
            List<Control> controls = parseEach(channelIds.stream().map(List::of).toList(), lacking,
                    id -> Get.parse(display.model(), id));
            return collect(member, controls, display::read).thenApply(read -> read.withFailures(member, lacking));
        });
    }

    /** @param pairs each a channel and the words of its value */
    public static CompletableFuture<Printout> set(Member member, List<List<String>> pairs) {
        return attempt(member, display -> {
            List<String> lacking = new ArrayList<>();
            Map<Control, CompletableFuture<String>> given = new LinkedHashMap<>();
            for (ChannelValue command : parseEach(pairs, lacking, pair -> Scene.parse(display.model(), pair))) {
                given.put(command.control(), display.command(command.control().channel(), command.value()).thenApply(
                        confirmed -> confirmed.orElseThrow(() -> new DisplayException("replaced by a later command"))));
            }
            return collect(member, List.copyOf(given.keySet()), control -> Objects.requireNonNull(given.get(control)))
                    .thenApply(written -> written.withFailures(member, lacking));
        });
    }

    /**
     * Splits words into pairs of a channel and its value, each of which at least one of the models takes.
     *
     * @throws InvalidValueException with what one of them allows, if none does
     */
    public static List<List<String>> pairs(List<Model> models, List<String> words) {
        List<List<String>> pairs = Scene.split(words,
                word -> models.stream().anyMatch(model -> Scene.isChannel(model, word)));
        pairs.forEach(pair -> parseForAny(models, model -> Scene.parse(model, pair)));
        return pairs;
    }

    /** A display that lacks one channel or value still gets the others. */
    private static <T> List<T> parseEach(List<List<String>> requests, List<String> refusals,
            Function<List<String>, List<T>> parser) {
        List<T> parsed = new ArrayList<>();
        for (List<String> request : requests) {
            try {
                parsed.addAll(parser.apply(request));
            } catch (InvalidValueException e) {
                refusals.add(DisplayException.reason(e));
            }
        }
        return parsed;
    }

    /**
     * Parses for the first of the models that takes the words.
     *
     * @throws InvalidValueException with what one of them allows, if none does
     */
    public static <T> T parseForAny(List<Model> models, Function<Model, T> parser) {
        InvalidValueException refusal = null;
        for (Model model : models) {
            try {
                return parser.apply(model);
            } catch (InvalidValueException e) {
                refusal = refusal == null ? e : refusal;
            }
        }
        throw refusal == null ? new InvalidValueException("No display is running.") : refusal;
    }

    public static String line(Member member, Channel channel, String value) {
        return member.name() + "\t" + channel.id() + "\t" + channel.itemType().print(value);
    }

    private static CompletableFuture<Printout> attempt(Member member,
            Function<Display, CompletableFuture<Printout>> work) {
        return CompletableFuture.completedFuture(member).thenApply(Member::running).thenCompose(work)
                .exceptionally(failure -> Printout.failure(member.name(), DisplayException.reason(failure)));
    }

    private static CompletableFuture<Printout> collect(Member member, List<Control> controls,
            Function<Control, CompletableFuture<String>> work) {
        List<CompletableFuture<String>> values = controls.stream().map(work).toList();
        return CompletableFuture.allOf(values.toArray(CompletableFuture<?>[]::new)).handle((all, anyFailure) -> {
            List<String> results = new ArrayList<>();
            Map<String, String> channelsByReason = new LinkedHashMap<>();
            for (int i = 0; i < controls.size(); i++) {
                Channel channel = controls.get(i).channel();
                try {
                    results.add(line(member, channel, values.get(i).join()));
                } catch (CompletionException e) {
                    channelsByReason.merge(DisplayException.reason(e), channel.id(),
                            (one, other) -> one + ", " + other);
                }
            }
            return new Printout(results, channelsByReason.entrySet().stream()
                    .map(each -> "%s, %s: %s".formatted(member.name(), each.getValue(), each.getKey())).toList(),
                    channelsByReason.isEmpty());
        });
    }
}
