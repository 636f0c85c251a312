package org.openhab.binding.prodisplay.internal.model;

import java.util.List;
import java.util.Set;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One meaning, with one id, one item type and one spelling of its values on every model that has it. The shared ones
 * are in {@link Channels}, and a maker's own in its package.
 *
 * @param position decides the order in which channels are listed
 * @param icon the name of a classic openHAB icon, which a channel type calls its category
 */
@NonNullByDefault
public record Channel(int position, String id, String label, ItemType itemType, String icon, String description,
        Set<Trait> traits) implements Comparable<Channel> {

    /** What the engine has to know of a channel. */
    public enum Trait {
        /** A write is an event, such as a key press, so it is never merged and never repeated. */
        MOMENTARY,
        /** A change may change other channels, as a preset or a lock that includes another does. */
        MOVES_OTHERS,
        /** What the display is doing now, or another channel's value again, so a backup leaves it out. */
        NOT_A_SETTING,
        /** It decides whether a display in standby can be reached, so a backup leaves it out. */
        MAY_CUT_CONNECTION,
        /** Free text, which a report masks. */
        PRIVATE,
        MEASUREMENT
    }

    public Channel(int position, String id, String label, ItemType itemType, String icon, String description,
            Trait... traits) {
        this(position, id, label, itemType, icon, description, Set.of(traits));
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    public boolean isAdvanced() {
        return !Channels.OF_GROUP.contains(this);
    }

    /**
     * The semantic tags. A property is given sparingly, so that "the volume" of a display is one Item. The backlight
     * has none, or it would count among the lamps of its room; nor has the temperature, or it would pass for the
     * room's.
     */
    public List<String> tags(boolean writable) {
        String point = has(Trait.MEASUREMENT) ? "Measurement"
                : !writable ? "Status" : itemType == ItemType.SWITCH ? "Switch" : "Control";
        return switch (id) {
            case "power" -> List.of(point, "Power");
            case "volume", "mute" -> List.of(point, "SoundVolume");
            case "operating-hours", "sleep-timer" -> List.of(point, "Duration");
            default -> List.of(point);
        };
    }

    @Override
    public int compareTo(Channel other) {
        return position == other.position ? id.compareTo(other.id) : Integer.compare(position, other.position);
    }

    /** By the id alone, because channels are keys in the maps that every poll uses. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Channel channel && id.equals(channel.id);
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public String toString() {
        return id;
    }
}
