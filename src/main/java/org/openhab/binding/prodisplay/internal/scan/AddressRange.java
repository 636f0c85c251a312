package org.openhab.binding.prodisplay.internal.scan;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.value.Typed;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.transport.Endpoint;

/** The IPv4 addresses from one to another, both included. */
@NonNullByDefault
public record AddressRange(long first, long last) {
    /** As many as a /22 has. */
    public static final int MAX_ADDRESSES = 1024;

    private static final Pattern FORM = Pattern
            .compile("(%s)(?: ?/ ?(3[0-2]|[12]?\\d)| ?- ?(%s|%s))?".formatted(Typed.IPV4, Typed.IPV4, Typed.OCTET));
    private static final int BITS = 32;
    private static final long FIRST_UNICAST = 1L << 24;
    private static final long FIRST_MULTICAST = 224L << 24;

    /**
     * Reads {@code 192.168.1.0/24}, {@code 192.168.1.10-192.168.1.50}, {@code 192.168.1.10-50} or one address.
     *
     * @throws InvalidValueException naming the cause
     */
    public static AddressRange parse(String text) {
        String typed = Typed.tidy(text);
        Matcher parts = FORM.matcher(typed);
        if (!parts.matches()) {
            throw new InvalidValueException("The address range", text,
                    "an IPv4 range such as 192.168.1.0/24 or 192.168.1.10-50, or one address");
        }
        long first = number(Objects.requireNonNull(parts.group(1)));
        long last = first;
        String prefix = parts.group(2);
        String end = parts.group(3);
        if (prefix != null) {
            long hostBits = (1L << (BITS - Integer.parseInt(prefix))) - 1;
            first &= ~hostBits;
            last |= hostBits;
        } else if (end != null) {
            last = end.contains(".") ? number(end) : (first & ~0xFFL) | number(end);
        }
        check(typed, first, last);
        boolean hasBroadcastAddress = prefix != null && last - first > 1;
        return hasBroadcastAddress ? new AddressRange(first + 1, last - 1) : new AddressRange(first, last);
    }

    /** Each address with each port, by rising address. */
    public List<Endpoint> endpoints(List<Integer> ports) {
        return LongStream.rangeClosed(first, last).mapToObj(AddressRange::text)
                .flatMap(host -> ports.stream().map(port -> new Endpoint(host, port))).toList();
    }

    private static void check(String typed, long first, long last) {
        if (last < first) {
            throw new InvalidValueException("The range %s ends before it begins.".formatted(typed));
        }
        if (last - first >= MAX_ADDRESSES) {
            throw new InvalidValueException("The range %s has %s addresses. A scan takes %s at most, which is a /22."
                    .formatted(typed, last - first + 1, MAX_ADDRESSES));
        }
        if (first < FIRST_UNICAST || last >= FIRST_MULTICAST) {
            throw new InvalidValueException("The range %s has addresses that no display can have.".formatted(typed));
        }
    }

    private static long number(String address) {
        return Stream.of(address.split("\\.")).mapToLong(Long::parseLong).reduce(0, (high, low) -> high << 8 | low);
    }

    private static String text(long address) {
        return (address >> 24) + "." + (address >> 16 & 0xFF) + "." + (address >> 8 & 0xFF) + "." + (address & 0xFF);
    }
}
