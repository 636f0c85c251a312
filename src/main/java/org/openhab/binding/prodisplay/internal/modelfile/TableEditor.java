package org.openhab.binding.prodisplay.internal.modelfile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Catalogue;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Codec;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.model.Setting;
import org.openhab.binding.prodisplay.internal.model.Table;
import org.openhab.binding.prodisplay.internal.model.table.PropertyDecoders;
import org.openhab.binding.prodisplay.internal.model.value.Typed;
import org.openhab.binding.prodisplay.internal.modelfile.Syntax.Write;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** Applies {@code remove}, {@code channels} and {@code properties} to a table. An untouched setting stays the same. */
@NonNullByDefault
final class TableEditor {
    private static final int MAC_SIZE = 6;
    private static final List<String> PROPERTIES = List.of(Property.MODEL, Property.FIRMWARE, Property.SERIAL_NUMBER,
            Property.MAC_ADDRESS);

    /** A control that has no setting yet. */
    private record Cell(Channel channel, Codec codec, int offset) {
        static Cell of(Control control) {
            return new Cell(control.channel(), control.codec(), control.offset());
        }
    }

    private final Syntax syntax;
    private final ChannelNames names;
    private final ChannelValues values;
    private final List<Setting> settings = new ArrayList<>();
    private final List<Property> properties = new ArrayList<>();

    TableEditor(Catalogue builtIn, Syntax syntax, Optional<Table> inherited) {
        this.syntax = syntax;
        names = new ChannelNames(builtIn);
        values = new ChannelValues(builtIn, syntax);
        inherited.ifPresent(table -> {
            table.controls().stream().map(Control::setting).distinct().forEach(settings::add);
            properties.addAll(table.properties());
        });
    }

    Table apply(Node file) {
        file.itemsOf("remove").stream().filter(name -> !namesActions(name)).forEach(this::remove);
        if (syntax instanceof TextSyntax text && file.has("framing")) {
            settings.replaceAll(setting -> withCells(setting, cellsOf(setting)
                    .map(cell -> new Cell(cell.channel(), text.reframed(cell.codec()), cell.offset())).toList()));
        }
        Set<String> seen = new HashSet<>();
        for (Node entry : file.entriesOf("channels")) {
            if (!seen.add(Typed.key(entry.name()))) {
                throw entry.refused("The channel " + entry.name() + " is given twice.");
            }
            define(entry.only(Keys.CHANNEL));
        }
        file.entriesOf("properties").forEach(entry -> defineProperty(entry.only(Keys.PROPERTY)));
        Request powerRead = control(Channels.POWER.id()).map(power -> power.setting().read()).orElseThrow(() -> file
                .get("channels").orElseGet(() -> file).refused("A model needs the channel power, with the key get."));
        return new Table(syntax.protocol(powerRead), settings, properties);
    }

    /** Whether this item of {@code remove} is the one that is no part of the table. */
    static boolean namesActions(Node name) {
        return ChannelNames.isSame("actions", name.text());
    }

    private void remove(Node name) {
        Optional<Control> control = control(name.text());
        if (control.isPresent()) {
            Control gone = control.get();
            drop(gone.setting(), each -> each.equals(gone) || gone.is(Channels.INPUT) && each.is(Channels.INPUT_ID));
        } else if (!properties.removeIf(property -> ChannelNames.isSame(property.name(), name.text()))) {
            throw name.refused("There is no channel or property \"%s\" to remove.".formatted(name.text()));
        }
    }

    private void define(Node entry) {
        Optional<Control> old = control(entry.name());
        Channel channel = names.channel(entry, old.map(Control::channel));
        Optional<Setting> setting = old.map(Control::setting);
        boolean isWritable = entry.has("set") || old.filter(Control::isWritable).isPresent();
        Codec codec = values.codec(entry, channel, isWritable, old.map(Control::codec));

        // With requests of its own, a channel leaves the frame that it shared.
        boolean moves = Stream.of("get", "set", "reply", "inStandby").anyMatch(entry::has);
        boolean leavesFrame = moves && old.filter(TableEditor::sharesFrame).isPresent();
        if (leavesFrame && entry.has("get") && !entry.has("set") && isWritable) {
            throw entry.refused("%s shares its frame (%s), so another get needs the key set too."
                    .formatted(channel.id(), setting.orElseThrow()));
        }
        int offset = syntax.offset(entry)
                .orElseGet(() -> leavesFrame && entry.has("get") ? 0 : old.map(Control::offset).orElseGet(() -> 0));
        List<Cell> cells = withInputNumbers(new Cell(channel, codec, offset), old);
        if (setting.isPresent() && !moves) {
            replace(setting.get(), cells);
            return;
        }
        Optional<Request> read = syntax.read(entry, setting.map(Setting::read));
        Optional<Write> write = syntax.write(entry, read, codec,
                setting.filter(each -> !(leavesFrame && entry.has("set"))).flatMap(TableEditor::writeOf));
        if (read.isEmpty() && write.isEmpty()) {
            throw entry.refused(channel.id() + " is new to this model, so it needs the key get or set.");
        }
        boolean inStandby = entry.get("inStandby").map(Node::flag)
                .orElseGet(() -> setting.filter(Setting::worksInStandby).isPresent());
        setting.ifPresent(each -> drop(each, control -> cells.stream().anyMatch(cell -> control.is(cell.channel()))));
        add(cells, read, write, inStandby);
    }

    private static boolean sharesFrame(Control control) {
        return control.setting().needsFreshRead()
                && control.setting().controls().stream().anyMatch(other -> other.offset() != control.offset());
    }

    /** {@code input-id} is a view of {@code input}, unless the file has removed it. */
    private List<Cell> withInputNumbers(Cell cell, Optional<Control> old) {
        boolean hasNumbers = cell.channel().equals(Channels.INPUT)
                && (old.isEmpty() || control(Channels.INPUT_ID.id()).isPresent());
        return hasNumbers ? List.of(cell, new Cell(Channels.INPUT_ID, new InputNumbers(cell.codec()), cell.offset()))
                : List.of(cell);
    }

    private void replace(Setting setting, List<Cell> changed) {
        settings.set(settings.indexOf(setting), withCells(setting, cellsOf(setting).map(cell -> changed.stream()
                .filter(each -> each.channel().equals(cell.channel())).findFirst().orElseGet(() -> cell)).toList()));
    }

    private void drop(Setting setting, Predicate<Control> gone) {
        List<Cell> rest = setting.controls().stream().filter(gone.negate()).map(Cell::of).toList();
        settings.remove(setting);
        if (!rest.isEmpty()) {
            settings.add(withCells(setting, rest));
        }
    }

    /** Channels that write the same report are one setting, or a write to one could undo a write to another. */
    private void add(List<Cell> cells, Optional<Request> read, Optional<Write> write, boolean inStandby) {
        Optional<Setting> frame = settings.stream().filter(each -> each.needsFreshRead() && writeOf(each).equals(write)
                && Optional.ofNullable(each.read()).equals(read)).findFirst();
        frame.ifPresent(settings::remove);
        settings.add(setting(Stream.concat(frame.stream().flatMap(TableEditor::cellsOf), cells.stream()).toList(), read,
                write, inStandby));
    }

    private static Setting withCells(Setting setting, List<Cell> cells) {
        return setting(cells, Optional.ofNullable(setting.read()), writeOf(setting), setting.worksInStandby());
    }

    private static Setting setting(List<Cell> cells, Optional<Request> read, Optional<Write> write, boolean inStandby) {
        return new Setting(
                setting -> cells.stream().map(cell -> new Control(setting, cell.channel(), cell.codec(), cell.offset()))
                        .toList(),
                read.orElse(null), write.stream().mapToInt(Write::opcode).findFirst(),
                write.map(Write::payload).orElseGet(() -> Setting.Payload.valueAndZeros(0)), inStandby);
    }

    private static Stream<Cell> cellsOf(Setting setting) {
        return setting.controls().stream().map(Cell::of);
    }

    private static Optional<Write> writeOf(Setting setting) {
        return setting.isWritable() ? Optional.of(new Write(setting.writeOpcode().getAsInt(), setting.payload()))
                : Optional.empty();
    }

    private Optional<Control> control(String id) {
        return settings.stream().flatMap(setting -> setting.controls().stream())
                .filter(control -> ChannelNames.isSame(control.id(), id)).findFirst();
    }

    private void defineProperty(Node entry) {
        String name = entry.key("A property").oneOf(PROPERTIES, each -> each);
        Optional<Property> old = properties.stream().filter(each -> each.name().equals(name)).findFirst();
        Request read = syntax.read(entry, old.map(Property::read))
                .orElseThrow(() -> entry.refused(name + " needs the key get"));
        OptionalInt offset = syntax.offset(entry);
        old.ifPresent(properties::remove);
        properties.add(new Property(name, read, old.isPresent() && offset.isEmpty() ? old.get().decoder()
                : data -> propertyIn(name, data.from(Math.min(data.size(), offset.orElse(0))))));
    }

    /** A MAC address may come as six bytes, or as text in any spelling. */
    private static @Nullable String propertyIn(String name, Bytes data) {
        if (!Property.MAC_ADDRESS.equals(name)) {
            return PropertyDecoders.text(data);
        }
        String digits = data.text().replaceAll("[:. -]", "");
        return digits.matches("\\p{XDigit}{12}") ? PropertyDecoders.mac(Bytes.fromHex(digits))
                : data.size() == MAC_SIZE ? PropertyDecoders.mac(data) : null;
    }
}
