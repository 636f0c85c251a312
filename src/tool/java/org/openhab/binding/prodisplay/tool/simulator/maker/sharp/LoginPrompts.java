package org.openhab.binding.prodisplay.tool.simulator.maker.sharp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Session;
import org.openhab.binding.prodisplay.tool.simulator.Faults;
import org.openhab.binding.prodisplay.tool.simulator.time.Timeline;
import org.openhab.binding.prodisplay.tool.simulator.wire.Connection;
import org.openhab.binding.prodisplay.tool.simulator.wire.Lines;
import org.openhab.binding.prodisplay.tool.simulator.wire.PortLock;

/** A Sharp's LAN port, which asks for a user and a password even if it has none, and asks again after wrong ones. */
@NonNullByDefault
final class LoginPrompts implements PortLock {
    private final List<String> account;
    private final String consent;

    /** @param consent what follows the right password */
    LoginPrompts(String user, String password, String consent) {
        this.consent = consent;
        account = List.of(user, password);
    }

    @Override
    public Session accept(Connection.Peer client, Consumer<Bytes> requests, Timeline timeline, Faults faults) {
        List<String> given = new ArrayList<>();
        Lines lines = new Lines('\r', line -> {
            if (account.equals(given)) {
                requests.accept(Bytes.ascii(line + "\r"));
                return;
            }
            given.add(line);
            boolean isWrong = given.size() == 2 && !account.equals(given);
            String reply = given.size() == 1 ? "Password:" : isWrong ? "Login incorrect\r\nLogin:" : consent;
            if (!reply.isEmpty()) {
                client.write(Bytes.ascii(reply));
            }
            if (isWrong) {
                given.clear();
            }
        });
        client.write(Bytes.ascii("Login:"));
        return new Session() {
            @Override
            public void receive(Bytes chunk) {
                lines.feed(chunk);
            }

            @Override
            public void send(Bytes reply) {
                client.write(reply);
            }
        };
    }
}
