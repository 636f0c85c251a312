package org.openhab.binding.prodisplay.internal.backup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.display.Display;
import org.openhab.binding.prodisplay.internal.model.Bounds;
import org.openhab.binding.prodisplay.internal.model.Catalogue;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.ItemType;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedule;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedules;
import org.openhab.binding.prodisplay.internal.model.value.OnOff;
import org.openhab.binding.prodisplay.internal.model.value.Typed;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.problem.Printable;

/** A backup that has been checked against one model: what to give such a display, and what it cannot take. */
@NonNullByDefault
public final class Plan {
    private static final Set<Channel> COUNTS_OF_TILES = Set.of(Channels.TILING_COLUMNS, Channels.TILING_ROWS,
            Channels.TILING_POSITION);

    private final Catalogue catalogue;
    private final Model model;
    private final BackupFile file;
    private final Map<String, Channel> channelsByKey = new HashMap<>();
    private final List<Wanted> settings = new ArrayList<>();
    private final List<Schedule> schedules = new ArrayList<>();
    private final Remarks skipped = new Remarks();

    /** @throws InvalidValueException with the number of the first line that is wrong */
    public Plan(BackupFile file, Model model, Catalogue catalogue) {
        this.catalogue = catalogue;
        this.model = model;
        this.file = file;
        catalogue.channels().forEach(channel -> channelsByKey.putIfAbsent(Typed.key(channel.id()), channel));
        for (BackupFile.Entry entry : file.entries()) {
            ScheduleLine.slot(entry.name()).ifPresentOrElse(slot -> addSchedule(entry, slot), () -> addSetting(entry));
        }
        if (model.has(Model.Trait.MUTES_BY_VOLUME)) {
            reconcileMuteAndVolume();
        }
        settings.sort(Comparator.comparing(Wanted::control, Coverage.ORDER));
    }

    /** In the order of writing. On a LAN every tile may have id 1, so a place in a wall also takes the same link. */
    List<Wanted> settingsFor(Display display, Remarks remarks) {
        remarks.addAll(skipped);
        if (file.origin()
                .filter(origin -> origin.displayId() == display.id()
                        && (origin.link().isEmpty() || origin.link().equalsIgnoreCase(display.chain().name())))
                .isPresent()) {
            return settings;
        }
        String whose = file.origin()
                .map(origin -> "the backup has that of display " + origin.displayId()
                        + (origin.link().isEmpty() ? "" : " on " + Printable.excerpt(origin.link())))
                .orElseGet(() -> "no line \"# display ID\" says whose the backup has");
        settings.stream().filter(wanted -> Coverage.isPlace(wanted.channel()))
                .forEach(wanted -> remarks.add(wanted.name(), "it keeps its own place in a wall, since " + whose));
        return settings.stream().filter(wanted -> !Coverage.isPlace(wanted.channel())).toList();
    }

    List<Schedule> schedules() {
        return schedules;
    }

    /** The model's timers, unless the backup has nothing for them. */
    Optional<Schedules> timers() {
        return model.capability(Schedules.class).filter(any -> !schedules.isEmpty());
    }

    boolean isFromAnotherModel() {
        return file.modelId().filter(id -> !names(id, model)).isPresent();
    }

    private void addSchedule(BackupFile.Entry entry, int slot) {
        check(entry, ScheduleLine.name(slot), each -> each.capability(Schedules.class),
                (Schedules timers) -> ScheduleLine.parse(timers, slot, entry.value())).ifPresent(schedules::add);
    }

    private void addSetting(BackupFile.Entry entry) {
        Channel channel = Optional.ofNullable(channelsByKey.get(Typed.key(entry.name()))).orElseThrow(
                () -> entry.refused("No model has a channel \"%s\"".formatted(Printable.excerpt(entry.name()))));
        Function<Model, Optional<Control>> covered = each -> each.control(channel).filter(Coverage::covers);
        if (catalogue.known().stream().map(covered).allMatch(Optional::isEmpty)) {
            throw entry
                    .refused(channel.id() + (channel.has(Channel.Trait.MAY_CUT_CONNECTION) ? " could cut the connection"
                            : " is not a setting") + ", so a backup does not hold it");
        }
        check(entry, channel.id(), covered, (Control control) -> Wanted.parse(control, entry.value()))
                .ifPresent(wanted -> otherScale(wanted).ifPresentOrElse(reason -> skipped.add(wanted.name(), reason),
                        () -> settings.add(wanted)));
    }

    /** A line that this model cannot take is skipped if another model could, and is a mistake otherwise. */
    private <P, T> Optional<T> check(BackupFile.Entry entry, String name, Function<Model, Optional<P>> part,
            Function<P, T> parser) {
        Optional<P> own = part.apply(model);
        String objection = "";
        try {
            if (own.isPresent()) {
                return own.map(parser);
            }
        } catch (InvalidValueException e) {
            objection = DisplayException.reason(e);
            if (!isFromAnotherModel()) {
                throw entry.refused(objection);
            }
        }
        for (P other : catalogue.known().stream().map(part).flatMap(Optional::stream).toList()) {
            try {
                parser.apply(other);
                skipped.add(name, own.isPresent() ? objection : model.id() + " has no such setting");
                return Optional.empty();
            } catch (InvalidValueException e) {
                objection = objection.isEmpty() ? DisplayException.reason(e) : objection;
            }
        }
        throw entry.refused(objection);
    }

    /**
     * A hue of 50 is neutral on one model and the extreme on another. Times and places in a wall mean what they say.
     */
    private Optional<String> otherScale(Wanted wanted) {
        if (wanted.channel().itemType() != ItemType.NUMBER || COUNTS_OF_TILES.contains(wanted.channel())) {
            return Optional.empty();
        }
        Optional<Bounds> here = wanted.control().codec().bounds();
        return file.modelId().flatMap(catalogue::find).flatMap(origin -> origin.control(wanted.channel()))
                .flatMap(control -> control.codec().bounds())
                .flatMap(there -> here.filter(bounds -> !bounds.equals(there))
                        .map(bounds -> "the scale is %s here, and %s in the backup".formatted(bounds, there)));
    }

    /** The two are one value here, and would undo each other. */
    private void reconcileMuteAndVolume() {
        Optional<Wanted> mute = settings.stream().filter(wanted -> wanted.channel().equals(Channels.MUTE)).findFirst();
        Optional<Wanted> volume = settings.stream().filter(wanted -> wanted.channel().equals(Channels.VOLUME))
                .findFirst();
        if (mute.isEmpty() || volume.isEmpty()) {
            return;
        }
        if (OnOff.ON.equals(mute.get().value())) {
            settings.remove(volume.get());
            skipped.add(volume.get().name(), "mute is ON, which on this model is volume 0");
        } else {
            settings.remove(mute.get());
        }
    }

    private static boolean names(String id, Model model) {
        return Typed.key(id).equals(Typed.key(model.id()));
    }
}
