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
            return collect(member, Get.parse(display.model(), channelIds), display::read);
        });
    }

    /** @param words pairs of channel and value */
    public static CompletableFuture<Printout> set(Member member, List<String> words) {
        return attempt(member, display -> {
            Map<Control, CompletableFuture<String>> given = new LinkedHashMap<>();
            for (ChannelValue command : Scene.parse(display.model(), words)) {
                given.put(command.control(), display.command(command.control(), command.value()).thenApply(
                        confirmed -> confirmed.orElseThrow(() -> new DisplayException("replaced by a later command"))));
            }
            return collect(member, List.copyOf(given.keySet()), control -> Objects.requireNonNull(given.get(control)));
        });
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
