package org.openhab.binding.prodisplay.tool.simulator.maker.panasonic;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Session;
import org.openhab.binding.prodisplay.tool.simulator.Faults;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Octets;
import org.openhab.binding.prodisplay.tool.simulator.time.Timeline;
import org.openhab.binding.prodisplay.tool.simulator.wire.Connection;
import org.openhab.binding.prodisplay.tool.simulator.wire.Lines;
import org.openhab.binding.prodisplay.tool.simulator.wire.PortLock;

/** A Panasonic's LAN port: Protocol 2 if it has a user, else Protocol 1. Without a password it wants no hash. */
@NonNullByDefault
final class LanControl implements PortLock {
    private final String user;
    private final String password;

    LanControl(String user, String password) {
        this.user = user;
        this.password = password;
    }

    @Override
    public Session accept(Connection.Peer client, Consumer<Bytes> requests, Timeline timeline, Faults faults) {
        boolean isProtocol2 = !user.isEmpty();
        String challenge = Octets.hex(timeline.randomBytes(4));
        String hash = password.isEmpty() ? ""
                : md5(isProtocol2 ? String.join(":", user, password, challenge) : challenge + password);
        client.write(Bytes
                .ascii((isProtocol2 ? "NT" : "PDP") + "CONTROL " + (hash.isEmpty() ? "0" : "1 " + challenge) + "\r"));
        Lines fromClient = new Lines('\r', line -> {
            if (!line.startsWith(hash)) {
                client.write(Bytes.ascii(isProtocol2 ? "ERRA\r" : "PDPCONTROL ERRA\r"));
                client.hangUp();
            } else if (line.startsWith(isProtocol2 ? "00" : "\2", hash.length())) {
                requests.accept(Bytes.ascii(
                        isProtocol2 ? "\2" + line.substring(hash.length() + 2) + "\3" : line.substring(hash.length())));
            } else {
                client.write(Bytes.ascii("ERR1\r"));
            }
        });
        Lines fromDisplay = new Lines('\3', frame -> client.write(Bytes.ascii("\2ER401".equals(frame) ? "ERR3\r"
                : isProtocol2 ? frame.replaceFirst("\2(Q..:)?", "00") + "\r" : frame + "\3\r")));
        return new Session() {
            @Override
            public void receive(Bytes chunk) {
                fromClient.feed(chunk);
            }

            @Override
            public void send(Bytes reply) {
                fromDisplay.feed(reply);
            }
        };
    }

    private static String md5(String text) {
        try {
            return Octets.hex(Bytes.copyOf(MessageDigest.getInstance("MD5").digest(Bytes.ascii(text).toArray())));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
