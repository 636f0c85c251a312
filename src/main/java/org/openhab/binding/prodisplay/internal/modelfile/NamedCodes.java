package org.openhab.binding.prodisplay.internal.modelfile;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Codec;
import org.openhab.binding.prodisplay.internal.model.ItemType;
import org.openhab.binding.prodisplay.internal.model.Option;
import org.openhab.binding.prodisplay.internal.model.value.Codes;
import org.openhab.binding.prodisplay.internal.model.value.OnOff;
import org.openhab.binding.prodisplay.internal.model.value.Typed;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Numerals;

/**
 * The values that a file names, laid over those of the model that it extends. An inherited option is gone if the file
 * gives its code to another, since writing it would select that other one.
 */
@NonNullByDefault
final class NamedCodes implements Codec {
    /** @param codes the first is sent, and all are understood; none removes the option */
    record Entry(Option option, List<Bytes> codes) {
    }

    private final Notation notation;
    private final ItemType itemType;
    private final List<Entry> entries;
    private final @Nullable Codec inherited;
    private final Map<String, Option> options = new LinkedHashMap<>();
    private final Map<String, Bytes> sent = new HashMap<>();

    NamedCodes(Notation notation, ItemType itemType, List<Entry> entries, @Nullable Codec inherited) {
        this.notation = notation;
        this.itemType = itemType;
        this.entries = entries;
        this.inherited = inherited;
        if (inherited != null) {
            for (Option option : itemType == ItemType.SWITCH ? ChannelValues.SWITCH : inherited.options()) {
                Bytes code = inherited.encode(option.value());
                if (entryOf(code, false).isEmpty() || isNamed(option.value())) {
                    options.put(option.value(), option);
                    sent.put(option.value(), code);
                }
            }
        }
        for (Entry entry : entries) {
            if (entry.codes().isEmpty()) {
                options.remove(entry.option().value());
            } else {
                options.put(entry.option().value(), entry.option());
                sent.put(entry.option().value(), entry.codes().get(0));
            }
        }
    }

    int size() {
        return options.size();
    }

    @Override
    public Optional<Numerals> coding() {
        return Optional.of(notation.numerals());
    }

    @Override
    public int width() {
        return notation.numerals().width();
    }

    @Override
    public @Nullable Bytes bytesIn(Bytes report, int offset) {
        return notation.numerals().cut(report, offset);
    }

    @Override
    public @Nullable String parse(String text) {
        if (!Codes.isCode(Typed.tidy(text)) || itemType != ItemType.STRING || !(notation instanceof Notation.Coded)) {
            return Typed.option(text, options.values()).map(Option::value).orElse(null);
        }
        // A bare code is taken as it is published, so that a backup can hold it. The highest may mean a read.
        int code = Integer.decode(Typed.tidy(text));
        Codec before = inherited;
        boolean allowed = before == null ? code < notation.numerals().highest() : before.parse(text) != null;
        return allowed ? decode(notation.numerals().write(code)) : null;
    }

    @Override
    public Bytes encode(String value) {
        return Objects.requireNonNullElseGet(sent.get(value), () -> notation.numerals().write(Integer.decode(value)));
    }

    @Override
    public @Nullable String decode(Bytes bytes) {
        Optional<Entry> own = entryOf(bytes, false).or(() -> entryOf(bytes, true));
        if (own.isPresent()) {
            return own.get().option().value();
        }
        Codec before = inherited;
        String value = before == null ? null : before.decode(bytes);
        // A switch keeps its other codes: a file that names another standby to send still has to recognise the old.
        if (value != null && options.containsKey(value) && (itemType == ItemType.SWITCH || !isNamed(value))) {
            return value;
        }
        return itemType == ItemType.STRING && !bytes.isEmpty() ? notation.spell(bytes) : null;
    }

    @Override
    public List<Option> options() {
        return itemType == ItemType.SWITCH ? List.of() : List.copyOf(options.values());
    }

    @Override
    public String describe() {
        return itemType == ItemType.SWITCH ? OnOff.ON + "," + OnOff.OFF : String.join(",", options.keySet());
    }

    private boolean isNamed(String value) {
        return entries.stream().anyMatch(entry -> entry.option().value().equals(value));
    }

    private Optional<Entry> entryOf(Bytes reported, boolean byPattern) {
        return entries.stream()
                .filter(entry -> entry.codes().stream()
                        .anyMatch(code -> notation.isPattern(code) == byPattern && notation.fits(code, reported)))
                .findFirst();
    }
}
