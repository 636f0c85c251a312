package org.openhab.binding.prodisplay.internal.model;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.value.Typed;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.problem.Printable;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;

/**
 * Everything that the binding knows of one kind of display.
 *
 * @param vendor empty if the manual names none
 * @param alsoRunsOn the ids of models that were split off from this one, and on which its Things keep running
 * @param variants one for each protocol. The first is the one in use; {@link #speaking} chooses another. Of several,
 *            the first is that of the LAN port and has every channel, and the last is that of RS232.
 */
@NonNullByDefault
public record Model(String id, String vendor, String label, String description, Set<Trait> traits,
        Set<String> alsoRunsOn, List<Variant> variants) {

    /** What the engine has to know of a model. */
    public enum Trait {
        /** Its manual documents the protocol's broadcast id. */
        BROADCAST,
        /** Its requests can reset other models, so it runs only on a display that has been identified. */
        NEEDS_IDENTITY,
        /** Its signature may go unanswered in standby, so it has to be switched on to be identified. */
        HIDES_IN_STANDBY,
        /** {@code mute} overlays {@code volume}: ON writes 0, and OFF a quiet level unless one is known. */
        MUTES_BY_VOLUME
    }

    public static Model of(String id, String vendor, String label, String description, Variant... variants) {
        return new Model(id, vendor, label, description, Set.of(), Set.of(), List.of(variants));
    }

    public Model with(Trait... others) {
        return new Model(id, vendor, label, description, Set.of(others), alsoRunsOn, variants);
    }

    public Model alsoRunningOn(String... others) {
        return new Model(id, vendor, label, description, traits, Set.of(others), variants);
    }

    /** The model with only its variant for this protocol, if it has one. */
    public Optional<Model> speaking(Protocol protocol) {
        return variants.stream().filter(each -> each.table().protocol().equals(protocol)).findFirst()
                .map(each -> new Model(id, vendor, label, description, traits, alsoRunsOn, List.of(each)));
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    public <T extends Capability> Optional<T> capability(Class<T> type) {
        for (Capability capability : variant().capabilities()) {
            if (type.isInstance(capability)) {
                return Optional.of(Objects.requireNonNull(type.cast(capability)));
            }
        }
        return Optional.empty();
    }

    public Variant variant() {
        return variants.get(0);
    }

    public Table table() {
        return variant().table();
    }

    public Protocol protocol() {
        return table().protocol();
    }

    public List<Protocol> protocols() {
        return variants.stream().map(each -> each.table().protocol()).toList();
    }

    public Timing timing() {
        return variant().timing();
    }

    public Dialect newDialect() {
        return variant().dialect().apply(this);
    }

    public List<Control> controls() {
        return table().controls();
    }

    public Optional<Control> control(Channel channel) {
        return table().control(channel);
    }

    /**
     * The channel that a user named, in any letter case.
     *
     * @throws InvalidValueException if the model has no such channel
     */
    public Control control(String channelId) {
        String key = Typed.key(channelId);
        List<Control> channels = table().channels();
        return channels.stream().filter(control -> Typed.key(control.id()).equals(key)).findFirst()
                .orElseThrow(() -> new InvalidValueException(
                        "%s has no channel \"%s\". It has: %s".formatted(id, Printable.excerpt(channelId),
                                channels.stream().map(Control::id).collect(Collectors.joining(", ")))));
    }

    /** Adds the maker's port to a connection that was refused on another one. */
    public Problem explain(Problem ofLink, String linkName) {
        return ofLink.cause() == Cause.CONNECTION_REFUSED && variant().hasOtherPortThan(linkName)
                ? Problem.of(Cause.REFUSED_ON_OTHER_PORT, linkName, id, variant().port())
                : ofLink;
    }

    @Override
    public String toString() {
        return id;
    }
}
