package org.openhab.binding.prodisplay.internal.model.value;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Option;
import org.openhab.binding.prodisplay.internal.protocol.Numerals;

/** The options that one model has, each with its code, in the order in which they are offered. */
@NonNullByDefault
public final class Codes<T extends Option> {
    private static final Pattern CODE = Pattern.compile("0[xX](\\p{XDigit}{1,4})");

    private final List<T> options;
    private final List<Integer> codes;
    private final IntPredicate unwritable;

    private Codes(List<T> options, List<Integer> codes, IntPredicate unwritable) {
        this.unwritable = unwritable;
        this.options = options;
        this.codes = codes;
    }

    public static <T extends Option> Codes<T> codes(T option, int code) {
        return new Codes<>(List.of(option), List.of(code), any -> false);
    }

    /** Options whose codes count up from the first one's. */
    @SafeVarargs
    public static <T extends Option> Codes<T> from(int firstCode, T... options) {
        return new Codes<>(List.of(options), IntStream.range(firstCode, firstCode + options.length).boxed().toList(),
                any -> false);
    }

    public Codes<T> and(T option, int code) {
        return and(codes(option, code));
    }

    public Codes<T> and(Codes<T> more) {
        return new Codes<>(Stream.concat(options.stream(), more.options.stream()).toList(),
                Stream.concat(codes.stream(), more.codes.stream()).toList(), unwritable.or(more.unwritable));
    }

    /** Marks the codes without an option that may be reported, but are dangerous or meaningless in a write. */
    public Codes<T> neverWriting(IntPredicate these) {
        return new Codes<>(options, codes, unwritable.or(these));
    }

    /** The same codes under other names. */
    public <R extends Option> Codes<R> map(Function<T, R> rename) {
        return new Codes<>(options.stream().map(rename).toList(), codes, unwritable);
    }

    /** An option that is listed again has a further code, which is read but never written. */
    public List<T> options() {
        return options.stream().distinct().toList();
    }

    /** The option that a user typed. */
    public Optional<T> named(String text) {
        return Typed.option(text, options);
    }

    /** Whether a published value is a bare code, such as {@code 0x69}. */
    public static boolean isCode(String value) {
        return CODE.matcher(value).matches();
    }

    /**
     * The published spelling of an option or a code that a user typed. The highest code of a field is left out, since
     * displays use it for "not available", "no change" or a read.
     */
    public Optional<String> parse(String text, Numerals coding) {
        Matcher hex = CODE.matcher(Typed.tidy(text));
        if (!hex.matches()) {
            return named(text).map(Option::value);
        }
        int code = Integer.parseInt(hex.group(1), 16);
        return codes.contains(code) || code < coding.highest() && !unwritable.test(code) ? Optional.of(valueOf(code))
                : Optional.empty();
    }

    public Optional<T> optionOf(int code) {
        int index = codes.indexOf(code);
        return index < 0 ? Optional.empty() : Optional.of(options.get(index));
    }

    /** The published spelling of a code, which is hexadecimal if it has no option. */
    public String valueOf(int code) {
        return optionOf(code).map(Option::value).orElseGet(() -> "0x%02X".formatted(code));
    }

    /** @param value the published spelling of an option or a code */
    public int codeOf(String value) {
        return isCode(value) ? Integer.decode(value) : codes.get(options.indexOf(named(value).orElseThrow()));
    }

    /** {@code A,B,C} */
    @Override
    public String toString() {
        return options().stream().map(Option::value).collect(Collectors.joining(","));
    }
}
