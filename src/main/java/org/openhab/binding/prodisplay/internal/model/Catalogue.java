package org.openhab.binding.prodisplay.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.value.Typed;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;

/** The models that a display may be. Safe on any thread. */
@NonNullByDefault
public final class Catalogue {
    private final List<Model> models;

    public Catalogue(List<Model> models) {
        this.models = List.copyOf(models);
    }

    public List<Model> all() {
        return models;
    }

    /** The models that speak a protocol, each with only that variant. */
    public List<Model> speaking(Protocol protocol) {
        return models.stream().flatMap(model -> model.speaking(protocol).stream()).toList();
    }

    public List<Protocol> protocols() {
        return variants().map(variant -> variant.table().protocol()).distinct().toList();
    }

    /** The TCP ports of the displays' own LAN sockets. */
    public List<Integer> ports() {
        return variants().map(Variant::port).distinct().toList();
    }

    /** The channels of all models, in the order in which they are listed. */
    public List<Channel> channels() {
        return variants().flatMap(variant -> variant.table().channels().stream()).map(Control::channel).distinct()
                .sorted().toList();
    }

    /** The model that a user named, in any letter case. */
    public Optional<Model> find(String id) {
        String key = Typed.key(id);
        return models.stream().filter(model -> Typed.key(model.id()).equals(key)).findFirst();
    }

    /** @throws InvalidValueException listing the models */
    public Model byId(String id) {
        return find(id).orElseThrow(() -> new InvalidValueException("The model", id,
                models.stream().map(Model::id).collect(Collectors.joining(", "))));
    }

    private Stream<Variant> variants() {
        return models.stream().flatMap(model -> model.variants().stream());
    }
}
