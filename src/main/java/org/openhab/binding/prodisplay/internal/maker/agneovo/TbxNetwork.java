package org.openhab.binding.prodisplay.internal.maker.agneovo;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Procedure;
import org.openhab.binding.prodisplay.internal.model.procedure.AddressText;
import org.openhab.binding.prodisplay.internal.model.procedure.NetworkSettings;
import org.openhab.binding.prodisplay.internal.model.procedure.Steps;
import org.openhab.binding.prodisplay.internal.model.value.Typed;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** The TBX's network settings, which take one request per address: mode, selector, address. */
@NonNullByDefault
final class TbxNetwork implements NetworkSettings {
    static final int DHCP = 1;
    static final int STATIC = 2;

    static final int ADDRESS = 1;
    static final int NETMASK = 2;
    static final int MAC = 3;
    static final int GATEWAY = 4;
    static final int PRIMARY_DNS = 5;
    static final int SECONDARY_DNS = 6;

    private static final int SET_ADDRESS = 0x05;
    private static final int SET_NAME = 0x09;
    private static final Pattern NAME = Pattern.compile("[0-9A-Za-z +/:-]{1,16}");

    @Override
    public Procedure<Outcome> useDhcp() {
        return writing(List.of(modeOnly(DHCP)));
    }

    @Override
    public Procedure<Outcome> useStatic(String address, String netmask, String gateway, String primaryDns,
            String secondaryDns) {
        // The address goes last: a connection over LAN ends with it.
        List<Request> requests = Stream
                .of(ifGiven(NETMASK, "The netmask", netmask, AddressText::netmask),
                        ifGiven(GATEWAY, "The gateway", gateway, AddressText::ipv4),
                        ifGiven(PRIMARY_DNS, "The primary DNS server", primaryDns, AddressText::ipv4),
                        ifGiven(SECONDARY_DNS, "The secondary DNS server", secondaryDns, AddressText::ipv4),
                        ifGiven(ADDRESS, "The IP address", address, AddressText::host))
                .flatMap(Optional::stream).toList();
        return writing(requests.isEmpty() ? List.of(modeOnly(STATIC)) : requests);
    }

    @Override
    public Procedure<Outcome> setMacAddress(String macAddress) {
        return writing(List.of(request(MAC, AddressText.mac(macAddress))));
    }

    @Override
    public Procedure<Outcome> setName(String name) {
        String tidy = Typed.tidy(name);
        if (!NAME.matcher(tidy).matches()) {
            throw new InvalidValueException("The network name", name, "1 to 16 of A-Z, 0-9, space, +, -, / and :");
        }
        // The display knows only capitals, and its manual pads the name.
        Bytes padded = Bytes.ascii("%-16s".formatted(tidy.toUpperCase(Locale.ROOT)));
        return writing(List.of(Request.set(SET_NAME, padded)));
    }

    private static Optional<Request> ifGiven(int selector, String what, String text,
            BiFunction<String, String, Bytes> parser) {
        return Typed.tidy(text).isEmpty() ? Optional.empty() : Optional.of(request(selector, parser.apply(what, text)));
    }

    private static Request request(int selector, Bytes address) {
        return Request.set(SET_ADDRESS, Bytes.of(STATIC, selector).plus(address));
    }

    private static Request modeOnly(int mode) {
        return Request.set(SET_ADDRESS, mode, 0, 0);
    }

    private static Procedure<Outcome> writing(List<Request> requests) {
        return Steps.writing(Procedure.Effect.EVERYTHING, requests);
    }
}
