package org.openhab.binding.prodisplay.internal.maker.samsung;

import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Procedure;
import org.openhab.binding.prodisplay.internal.model.procedure.AddressText;
import org.openhab.binding.prodisplay.internal.model.procedure.NetworkSettings;
import org.openhab.binding.prodisplay.internal.model.procedure.Steps;
import org.openhab.binding.prodisplay.internal.model.value.Typed;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** Samsung's network settings: the mode, one frame with address, netmask, gateway and DNS server, and the name. */
@NonNullByDefault
final class SamsungNetwork implements NetworkSettings {
    static final int ADDRESSES = 0x1B82;
    static final int MODE = 0x1B85;
    static final int NAME = 0x67;
    static final int DHCP = 0;
    static final int STATIC = 1;
    static final int ADDRESS_SIZE = 4;

    private static final Pattern NAME_FORM = Pattern.compile("[ -~]{1,15}");

    @Override
    public Procedure<Outcome> useDhcp() {
        return Steps.writing(Procedure.Effect.EVERYTHING, List.of(Request.set(MODE, DHCP)));
    }

    @Override
    public Procedure<Outcome> useStatic(String address, String netmask, String gateway, String primaryDns,
            String secondaryDns) {
        if (!Typed.tidy(secondaryDns).isEmpty()) {
            throw new InvalidValueException("This model takes only one DNS server");
        }
        List<Bytes> given = List.of(ifGiven("The IP address", address, AddressText::host),
                ifGiven("The netmask", netmask, AddressText::netmask),
                ifGiven("The gateway", gateway, AddressText::ipv4),
                ifGiven("The primary DNS server", primaryDns, AddressText::ipv4));
        return new Procedure<>(Procedure.Effect.EVERYTHING,
                requester -> requester.read(Request.get(ADDRESSES)).thenCompose(held -> Steps.write(requester,
                        List.of(Request.set(MODE, STATIC), Request.set(ADDRESSES, overlay(given, held))))));
    }

    @Override
    public boolean setsMacAddress() {
        return false;
    }

    @Override
    public Procedure<Outcome> setMacAddress(String macAddress) {
        throw new InvalidValueException("samsung-mdc has no way to change its MAC address");
    }

    /** The acknowledgement may have a wrong checksum, so the name is read back. */
    @Override
    public Procedure<Outcome> setName(String name) {
        String tidy = Typed.tidy(name);
        if (!NAME_FORM.matcher(tidy).matches()) {
            throw new InvalidValueException("The network name", name, "1 to 15 ASCII characters");
        }
        return new Procedure<>(Procedure.Effect.EVERYTHING,
                requester -> requester.send(Request.set(NAME, Bytes.ascii(tidy))).thenCompose(outcome -> {
                    if (outcome.isRefusal()) {
                        throw outcome.asFailure();
                    }
                    return requester.read(Request.get(NAME));
                }).thenApply(held -> {
                    if (!tidy.equals(held.text())) {
                        throw new DisplayException("the display's name is " + held.text() + " instead");
                    }
                    return new Outcome(Outcome.Kind.DONE, held);
                }));
    }

    private static Bytes ifGiven(String what, String text, BiFunction<String, String, Bytes> parser) {
        return Typed.tidy(text).isEmpty() ? Bytes.EMPTY : parser.apply(what, text);
    }

    private static Bytes overlay(List<Bytes> given, Bytes held) {
        int size = given.size() * ADDRESS_SIZE;
        Bytes addresses = Steps.atLeast(size, held).slice(0, size);
        for (int i = 0; i < given.size(); i++) {
            addresses = addresses.with(i * ADDRESS_SIZE, given.get(i));
        }
        return addresses;
    }
}
