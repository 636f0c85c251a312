package org.openhab.binding.prodisplay.internal.console;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.ProDisplayBindingConstants;
import org.openhab.binding.prodisplay.internal.action.ActionSource;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.display.Chain;
import org.openhab.binding.prodisplay.internal.display.Display;
import org.openhab.binding.prodisplay.internal.display.Member;
import org.openhab.binding.prodisplay.internal.handler.BridgeHandler;
import org.openhab.binding.prodisplay.internal.handler.DisplayHandler;
import org.openhab.binding.prodisplay.internal.handler.GroupHandler;
import org.openhab.binding.prodisplay.internal.handler.Statuses;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.problem.Printable;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.core.thing.Bridge;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingRegistry;
import org.openhab.core.thing.ThingStatusDetail;
import org.openhab.core.thing.ThingStatusInfo;
import org.openhab.core.thing.ThingUID;

/** Finds the binding's Things, and what is behind them, by the names that a user types. */
@NonNullByDefault
final class Things {
    private final ThingRegistry registry;

    Things(ThingRegistry registry) {
        this.registry = registry;
    }

    /** By UID. */
    List<Thing> all() {
        return registry.getAll().stream()
                .filter(thing -> ProDisplayBindingConstants.BINDING_ID.equals(thing.getThingTypeUID().getBindingId()))
                .sorted(Comparator.comparing(Things::uid)).toList();
    }

    /**
     * The Thing with this UID, or the only one whose UID ends in these segments.
     *
     * @throws InvalidValueException listing the candidates
     */
    Thing named(String name, Predicate<Thing> kind, String kindName) {
        List<Thing> candidates = all().stream().filter(kind).toList();
        List<Thing> matching = candidates.stream().filter(thing -> (":" + uid(thing)).endsWith(":" + name)).toList();
        if (matching.size() == 1) {
            return matching.get(0);
        }
        if (!matching.isEmpty()) {
            throw new InvalidValueException("\"%s\" fits several Things. Give more of the UID: %s"
                    .formatted(Printable.excerpt(name), uids(matching)));
        }
        throw new InvalidValueException("The " + kindName, name,
                candidates.isEmpty() ? "none, as there is no such Thing yet" : uids(candidates));
    }

    private static String uids(List<Thing> things) {
        return things.stream().map(Things::uid).collect(Collectors.joining(", "));
    }

    /** The handlers of all displays that are not disabled. */
    List<ActionSource> displays() {
        return all().stream().map(Thing::getHandler).filter(DisplayHandler.class::isInstance)
                .map(ActionSource.class::cast).toList();
    }

    static GroupHandler group(Thing thing) {
        if (thing.getHandler() instanceof GroupHandler handler && handler.target().isPresent()) {
            return handler;
        }
        throw notRunning(thing);
    }

    static List<Model> models(List<Member> members) {
        Map<String, Model> byId = new LinkedHashMap<>();
        members.forEach(
                member -> member.display().ifPresent(display -> byId.put(display.model().id(), display.model())));
        return List.copyOf(byId.values());
    }

    static boolean isGroup(Thing thing) {
        return List.of(ProDisplayBindingConstants.GROUP, ProDisplayBindingConstants.ALL_DISPLAYS)
                .contains(thing.getThingTypeUID().getId());
    }

    /** The label, and for a display its model and power, as far as they are known. Each follows a bar. */
    static String details(Thing thing) {
        return Stream
                .of(Optional.ofNullable(thing.getLabel()),
                        Optional.ofNullable(thing.getProperties().get(Property.MODEL)),
                        running(thing).flatMap(display -> display.state(Channels.POWER)).map(power -> "power " + power))
                .flatMap(Optional::stream).map(detail -> " | " + Printable.excerpt(detail))
                .collect(Collectors.joining());
    }

    /** The chain of a bridge, or of a Thing's bridge. */
    Chain chain(Thing thing) {
        ThingUID parent = thing.getBridgeUID();
        Thing bridge = isBridge(thing) || parent == null ? thing
                : Objects.requireNonNullElse(registry.get(parent), thing);
        return openChain(bridge).orElseThrow(() -> notRunning(bridge));
    }

    static Optional<Chain> openChain(Thing bridge) {
        return bridge.getHandler() instanceof BridgeHandler handler ? handler.chain() : Optional.empty();
    }

    static Display display(Thing thing) {
        return running(thing).orElseThrow(() -> notRunning(thing));
    }

    private static Optional<Display> running(Thing thing) {
        return thing.getHandler() instanceof DisplayHandler handler ? handler.target() : Optional.empty();
    }

    static Optional<Model> model(Thing thing) {
        return Optional.ofNullable(thing.getHandler()).filter(DisplayHandler.class::isInstance)
                .flatMap(handler -> ((DisplayHandler) handler).model())
                .or(() -> Makers.catalogue().find(thing.getThingTypeUID().getId()));
    }

    static int displayId(Thing thing) {
        return Parameter.DISPLAY_ID.numberIn(thing.getConfiguration().getProperties());
    }

    static boolean isBridge(Thing thing) {
        return thing instanceof Bridge;
    }

    static boolean isDisplay(Thing thing) {
        return model(thing).isPresent()
                || ProDisplayBindingConstants.ANY_DISPLAY.equals(thing.getThingTypeUID().getId());
    }

    static String uid(Thing thing) {
        return thing.getUID().getAsString();
    }

    /** Such as {@code OFFLINE (COMMUNICATION_ERROR)}, and the cause in words where the binding knows it. */
    static String status(Thing thing) {
        ThingStatusInfo info = thing.getStatusInfo();
        Optional<Status> own = isBridge(thing) ? openChain(thing).map(Chain::status)
                : running(thing).map(Display::status);
        String description = Objects.requireNonNullElse(info.getDescription(), "");
        String text = own.map(Status::text).filter(words -> !words.isEmpty())
                .orElseGet(() -> Statuses.inEnglish(description));
        String detail = info.getStatusDetail() == ThingStatusDetail.NONE ? "" : " (" + info.getStatusDetail() + ")";
        return (info.getStatus() + detail + " " + text).strip();
    }

    private static DisplayException notRunning(Thing thing) {
        return new DisplayException(uid(thing) + " is not running. It is " + status(thing));
    }
}
