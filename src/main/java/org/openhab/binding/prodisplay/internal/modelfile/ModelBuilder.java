package org.openhab.binding.prodisplay.internal.modelfile;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.model.Capability;
import org.openhab.binding.prodisplay.internal.model.Catalogue;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.CombinedStatus;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Dialect;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Origin;
import org.openhab.binding.prodisplay.internal.model.Probe;
import org.openhab.binding.prodisplay.internal.model.Quirks;
import org.openhab.binding.prodisplay.internal.model.RefusalCheck;
import org.openhab.binding.prodisplay.internal.model.ScreenOff;
import org.openhab.binding.prodisplay.internal.model.Table;
import org.openhab.binding.prodisplay.internal.model.Timing;
import org.openhab.binding.prodisplay.internal.model.Variant;
import org.openhab.binding.prodisplay.internal.model.WakesOnRead;
import org.openhab.binding.prodisplay.internal.model.procedure.RawSyntax;
import org.openhab.binding.prodisplay.internal.model.procedure.VolumeLimits;
import org.openhab.binding.prodisplay.internal.model.procedure.WallLayout;
import org.openhab.binding.prodisplay.internal.model.value.OnOff;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.text.TextProtocol;

/** Builds from a file the same kind of value as a built-in table does. */
@NonNullByDefault
final class ModelBuilder {
    private static final Set<Channel> WALL = Set.of(Channels.TILING, Channels.TILING_COLUMNS, Channels.TILING_ROWS,
            Channels.TILING_POSITION, Channels.BEZEL_COMPENSATION);
    /** The capabilities that outlast {@code remove: actions}. */
    private static final List<Class<? extends Capability>> NO_ACTIONS = List.of(RefusalCheck.class, RawSyntax.class,
            ScreenOff.class, WakesOnRead.class, CombinedStatus.class);
    private static final int MAX_CHECKS = 4;

    private final Catalogue builtIn;
    private final ModelFile file;
    private final Node root;
    /** What the file extends, with the chosen protocol and quirks. */
    private final Optional<Model> base;
    /** Lends its port, its timing and its way of writing an opcode. Empty for a new text protocol. */
    private final Optional<Model> relative;
    private final Syntax syntax;

    private ModelBuilder(Catalogue builtIn, ModelFile file, Optional<Model> parent) {
        this.builtIn = builtIn;
        this.file = file;
        root = file.root();
        base = parent.map(this::inOneProtocol).map(this::withQuirks);
        relative = base.or(this::modelOfTheProtocol);
        if (relative.isEmpty() || relative.get().protocol() instanceof TextProtocol) {
            syntax = new TextSyntax(root, base.map(model -> (TextProtocol) model.protocol()));
        } else {
            root.get("framing").ifPresent(framing -> {
                throw framing.refused("framing is for the text protocol.");
            });
            syntax = new FrameSyntax(relative.get(),
                    base.flatMap(model -> model.capability(RawSyntax.class)).orElseGet(() -> RawSyntax::ofProtocol));
        }
    }

    /**
     * @param parent the model that the file extends
     * @throws ModelFileException with the line and the cause
     */
    static Model build(Catalogue builtIn, ModelFile file, Optional<Model> parent) {
        return file.root().checked(() -> new ModelBuilder(builtIn, file, parent).build());
    }

    private Model build() {
        List<Node> identify = root.itemsOf("identify");
        if (identify.size() > MAX_CHECKS) {
            throw root.require("identify").refused("identify takes up to " + MAX_CHECKS + " reads.");
        }
        List<Syntax.Check> checks = identify.stream().map(entry -> syntax.identify(entry.only(Keys.IDENTIFY))).toList();
        List<SpecialCase> cases = root.itemsOf("specialCases").stream().map(entry -> new SpecialCase(entry, syntax))
                .toList();
        Table table = new TableEditor(builtIn, syntax, base.map(Model::table)).apply(root);
        Model model = new Model(file.id(), text("vendor", Model::vendor, ""),
                root.get("label").map(Node::label).orElseGet(file::id),
                text("description", Model::description, "A display that a model file describes."),
                traits(table, !checks.isEmpty()), Set.of(), List.of(variant(table, checks, cases)));
        // A dialect may object to the table, and should do so now.
        model.newDialect();
        root.itemsOf("examples").forEach(example -> new Example(example, model, syntax).check());
        return model;
    }

    private Model inOneProtocol(Model parent) {
        List<Protocol> protocols = parent.variants().stream().map(variant -> variant.table().protocol()).toList();
        if (protocols.size() > 1 && !root.has("protocol")) {
            throw root.require("extends").refused("%s has several protocols. Choose one with the key protocol: %s"
                    .formatted(parent.id(), protocols.stream().map(Protocol::id).collect(Collectors.joining(", "))));
        }
        return root.get("protocol").flatMap(name -> parent.speaking(name.oneOf(protocols, Protocol::id)))
                .orElseGet(() -> parent);
    }

    private Model withQuirks(Model parent) {
        Model model = parent;
        for (Node name : root.itemsOf("quirks")) {
            if (parent.capability(Origin.class).isPresent()) {
                throw name.refused("quirks belong in the file that extends the Thing type, and not in one after it.");
            }
            Map<String, UnaryOperator<Model>> quirks = new TreeMap<>(
                    parent.capability(Quirks.class).map(Quirks::byName).orElseGet(Map::of));
            model = name.oneOf(quirks.entrySet(), Map.Entry::getKey).getValue().apply(model);
        }
        return model;
    }

    private Optional<Model> modelOfTheProtocol() {
        Node name = root.get("protocol").orElseThrow(() -> root.refused("The file needs the key extends or protocol."));
        root.get("quirks").ifPresent(quirks -> {
            throw quirks.refused("quirks needs the key extends.");
        });
        String id = name
                .oneOf(Stream.concat(builtIn.protocols().stream().map(Protocol::id), Stream.of(TextProtocol.NAME))
                        .distinct().sorted().toList(), each -> each);
        return builtIn.protocols().stream().filter(each -> each.id().equals(id) && !TextProtocol.NAME.equals(id))
                .findFirst().map(protocol -> builtIn.speaking(protocol).get(0));
    }

    private String text(String key, Function<Model, String> inherited, String otherwise) {
        return root.get(key).map(Node::label).or(() -> base.map(inherited)).orElseGet(() -> otherwise);
    }

    /** Nobody has checked a file's requests against other models, so its own signature has to hold. */
    private Set<Model.Trait> traits(Table table, boolean hasOwnSignature) {
        Set<Model.Trait> traits = new HashSet<>(base.map(Model::traits).orElseGet(Set::of));
        if (hasOwnSignature || base.isEmpty()) {
            traits.addAll(Set.of(Model.Trait.NEEDS_IDENTITY, Model.Trait.HIDES_IN_STANDBY));
        }
        if (table.control(Channels.MUTE).flatMap(mute -> table.control(Channels.VOLUME).filter(mute::overlaps))
                .isEmpty()) {
            traits.remove(Model.Trait.MUTES_BY_VOLUME);
        }
        if (root.has("specialCases")) {
            // A broadcast would pass them by.
            traits.remove(Model.Trait.BROADCAST);
        }
        return Set.copyOf(traits);
    }

    private Variant variant(Table table, List<Syntax.Check> checks, List<SpecialCase> cases) {
        Optional<Origin> inherited = base.flatMap(model -> model.capability(Origin.class));
        List<Probe> signature = checks.stream().map(Syntax.Check::probe).toList();
        Map<Request, Bytes> identity = new HashMap<>();
        checks.forEach(check -> identity.put(check.probe().read(), check.sample()));
        if (checks.isEmpty()) {
            inherited.map(Origin::identity).ifPresent(identity::putAll);
            boolean goesByPower = base.isEmpty() || identity.isEmpty() && isNewTable(base.get());
            signature = goesByPower ? List.of(new Probe(table.powerRead(), outcome -> table.powerIn(outcome) != null))
                    : base.get().variant().signature();
        }
        Variant usual = Variant.of(table, signature);
        Variant like = relative.map(Model::variant).orElseGet(() -> usual);
        Variant same = base.map(Model::variant).orElseGet(() -> usual);
        List<Capability> capabilities = new ArrayList<>(capabilities(table));
        capabilities.add(new Origin(root.file(), base, Map.copyOf(identity)));
        root.get("wakesOnRead").ifPresent(codes -> capabilities.add(0, wakesOnRead(codes, table.power())));
        Function<Model, Dialect> dialect = same.dialect();
        for (SpecialCase special : cases) {
            dialect = special.before(dialect, table, syntax);
        }
        return new Variant(table, signature, root.get("port").map(ModelBuilder::port).orElseGet(like::port),
                same.highestId(), timing(like.timing()), dialect, List.copyOf(capabilities));
    }

    private static int port(Node port) {
        return "none".equalsIgnoreCase(port.text()) ? Variant.NO_PORT
                : port.number(Parameter.PORT.min(), Parameter.PORT.max());
    }

    /** Without notifications, nothing would tell that the remote control has ended such a standby. */
    private WakesOnRead wakesOnRead(Node codes, Control power) {
        if (!(syntax instanceof TextSyntax text && text.hasNotifications())) {
            throw codes.refused("wakesOnRead needs the text protocol, and notification in its framing.");
        }
        List<String> standbys = codes.items().stream().map(code -> {
            if (!OnOff.OFF.equals(power.valueIn(TextProtocol.bytes(code.text())))) {
                throw code.invalid("a code that power lists for OFF");
            }
            return code.text();
        }).toList();
        return new WakesOnRead(report -> standbys.stream().anyMatch(report.text()::equalsIgnoreCase));
    }

    /** Whether the model's first ancestor is a file, too. */
    private static boolean isNewTable(Model model) {
        return Origin.lineage(model).stream().allMatch(each -> each.capability(Origin.class).isPresent());
    }

    private Timing timing(Timing usual) {
        root.get("timing").ifPresent(timing -> timing.only(Keys.TIMING));
        return new Timing(duration(Parameter.COMMAND_GAP, usual.commandGap()),
                duration(Parameter.TIMEOUT, usual.timeout()), duration(Parameter.WARM_UP, usual.warmUp()));
    }

    private Duration duration(Parameter parameter, Duration usual) {
        return root.get("timing").flatMap(timing -> timing.get(parameter.key()))
                .map(node -> node.checked(() -> parameter.durationIn(Map.of(parameter.key(), node.label()))))
                .orElseGet(() -> usual);
    }

    /** A new table takes over only the check for refusals that look like values, which belongs to the protocol. */
    private List<Capability> capabilities(Table table) {
        return base.map(
                model -> model.variant().capabilities().stream().filter(each -> stillFits(each, model, table)).toList())
                .orElseGet(() -> relative.flatMap(model -> model.capability(RefusalCheck.class)).stream()
                        .map(Capability.class::cast).toList());
    }

    /** Drops what rests on a channel that the file has removed, or reads in another way. */
    private boolean stillFits(Capability capability, Model before, Table table) {
        if (root.itemsOf("remove").stream().anyMatch(TableEditor::namesActions)
                && NO_ACTIONS.stream().noneMatch(type -> type.isInstance(capability))) {
            return false;
        }
        if (capability instanceof CombinedStatus status) {
            return Stream.concat(Stream.of(Channels.POWER), status.channels().stream())
                    .allMatch(channel -> table.control(channel).stream()
                            .allMatch(now -> before.control(channel).filter(old -> isReadAlike(old, now)).isPresent()));
        }
        if (capability instanceof WallLayout) {
            return WALL.stream()
                    .allMatch(channel -> before.control(channel).isEmpty() || table.control(channel).isPresent());
        }
        return !(capability instanceof Origin)
                && !(capability instanceof VolumeLimits && table.control(Channels.VOLUME).isEmpty());
    }

    private static boolean isReadAlike(Control one, Control other) {
        return Objects.equals(one.setting().read(), other.setting().read()) && one.offset() == other.offset()
                && one.codec().width() == other.codec().width();
    }
}
