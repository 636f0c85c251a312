package org.openhab.binding.prodisplay.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.value.Typed;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;

/**
 * The models that a display may be. Those from a user's files come and go, and are found only by their id: a scan never
 * sends their reads, since one maker's read is another's reset. Safe on any thread.
 */
@NonNullByDefault
public final class Catalogue {
    private final List<Model> models;
    private final List<Model> extras;
    private volatile List<Model> fromFiles = List.of();

    public Catalogue(List<Model> models) {
        this(models, List.of());
    }

    /** @param extras from files in the jar. Like a user's, they are no Thing types and take no part in a scan. */
    public Catalogue(List<Model> models, List<Model> extras) {
        this.models = List.copyOf(models);
        this.extras = List.copyOf(extras);
    }

    /** The built-in models, each of which is a Thing type. */
    public List<Model> all() {
        return models;
    }

    /** The built-in models, and then those from files. */
    public List<Model> known() {
        return Stream.of(models, extras, fromFiles).flatMap(List::stream).toList();
    }

    /** Replaces the models from files. */
    public void useFiles(List<Model> current) {
        fromFiles = List.copyOf(current);
    }

    public Catalogue builtInOnly() {
        return new Catalogue(models);
    }

    /** Whether it is built in or extends what is. The probes of a scan are known to be harmless only to those. */
    public boolean isOfBuiltInFamily(Model model) {
        return models.stream().anyMatch(each -> Origin.descendsFrom(model, each.id()));
    }

    /** The built-in models and the extras. */
    public Catalogue inJarOnly() {
        return new Catalogue(models, extras);
    }

    /** For a display that its user says is of this model. If that is from a file, it is tried first. */
    public Catalogue expecting(@Nullable Model model) {
        return model == null || models.stream().anyMatch(each -> each.id().equals(model.id())) ? this
                : new Catalogue(Stream.concat(Stream.of(model), models.stream()).toList());
    }

    /** The built-in models that speak a protocol, each with only that variant. */
    public List<Model> speaking(Protocol protocol) {
        return models.stream().flatMap(model -> model.speaking(protocol).stream()).toList();
    }

    public List<Protocol> protocols() {
        return variants().map(variant -> variant.table().protocol()).distinct().toList();
    }

    /** The TCP ports of the displays' own LAN sockets. */
    public List<Integer> ports() {
        return variants().filter(Variant::hasPort).map(Variant::port).distinct().toList();
    }

    /** The channels of all known models, in the order in which they are listed. */
    public List<Channel> channels() {
        return known().stream().flatMap(model -> model.variants().stream())
                .flatMap(variant -> variant.table().channels().stream()).map(Control::channel).distinct().sorted()
                .toList();
    }

    /** The model that a user named, in any letter case. */
    public Optional<Model> find(String id) {
        String key = Typed.key(id);
        return known().stream().filter(model -> Typed.key(model.id()).equals(key)).findFirst();
    }

    /** @throws InvalidValueException listing the models */
    public Model byId(String id) {
        return find(id).orElseThrow(() -> new InvalidValueException("The model", id,
                known().stream().map(Model::id).collect(Collectors.joining(", "))));
    }

    private Stream<Variant> variants() {
        return models.stream().flatMap(model -> model.variants().stream());
    }
}
