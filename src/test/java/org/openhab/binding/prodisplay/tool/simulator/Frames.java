package org.openhab.binding.prodisplay.tool.simulator;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Mnemonic;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Octets;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Reply;

/** A controller's side of each protocol, so that the simulator is tested without the binding's. */
@NonNullByDefault
enum Frames {
    A6 {
        @Override
        Bytes encode(int id, Request request) {
            Bytes body = Bytes.of(0xA6, id, 0, 0, 0, request.data().size() + 3, 1, request.opcode())
                    .plus(request.data());
            return body.plus(Bytes.of(xor(body)));
        }

        @Override
        Reply decode(int id, Request request, Bytes bytes) {
            for (int start = 0; start + 8 <= bytes.size(); start++) {
                int end = start + 5 + bytes.at(start + 4);
                if (!bytes.slice(start, start + 4).equals(Bytes.of(0x21, id, 0, 0)) || end < start + 8
                        || end > bytes.size() || xor(bytes.slice(start, end)) != 0) {
                    continue;
                }
                int opcode = bytes.at(start + 6);
                Bytes data = bytes.slice(start + 7, end - 1);
                if (opcode == request.opcode() && request.isRead()) {
                    return Reply.report(data);
                }
                if (data.size() == 1 && (opcode == 0 || opcode == request.opcode())) {
                    return data.at(0) == 0 ? Reply.DONE : Reply.REFUSED;
                }
            }
            return Reply.SILENCE;
        }
    },
    SICP {
        @Override
        Bytes encode(int id, Request request) {
            Bytes body = Bytes.of(request.data().size() + 5, id, 0, request.opcode()).plus(request.data());
            return body.plus(Bytes.of(xor(body)));
        }

        @Override
        Reply decode(int id, Request request, Bytes bytes) {
            for (int start = 0; start + 6 <= bytes.size(); start++) {
                int end = start + bytes.at(start);
                // A simulated display is in group 1, which tells its reply from an echo.
                if (end < start + 6 || end > bytes.size() || bytes.at(start + 1) != id || bytes.at(start + 2) != 1
                        || xor(bytes.slice(start, end)) != 0) {
                    continue;
                }
                if (bytes.at(start + 3) == request.opcode()) {
                    return Reply.report(bytes.slice(start + 4, end - 1));
                }
                if (bytes.at(start + 3) == 0) {
                    return bytes.at(start + 4) == 6 ? Reply.DONE : Reply.REFUSED;
                }
            }
            return Reply.SILENCE;
        }
    },
    ASCII {
        @Override
        Bytes encode(int id, Request request) {
            int type = request.opcode() > 0xFF ? request.opcode() >> 8 : request.isRead() ? 'g' : 's';
            return Bytes.of('5' + request.data().size(), '0' + id / 10, '0' + id % 10, type, request.opcode() & 0xFF)
                    .plus(request.data()).plus(Bytes.of('\r'));
        }

        @Override
        Reply decode(int id, Request request, Bytes bytes) {
            String value = switch (request.opcode()) {
                case 0x20 -> ".{15}";
                case 0xE0, 0xE1 -> ".{9}";
                default -> "[-0-9A-Z]{3,5}|[\\x00 -~]{27}";
            };
            Matcher frame = Pattern
                    .compile("%02d(?:([+-])|r\\x%02X(%s))\r".formatted(id, request.opcode() & 0xFF, value),
                            Pattern.DOTALL)
                    .matcher(new String(bytes.toArray(), StandardCharsets.ISO_8859_1));
            if (!frame.find()) {
                return Reply.SILENCE;
            }
            if (frame.start(2) >= 0) {
                return Reply.report(bytes.slice(frame.start(2), frame.end(2)));
            }
            return "+".equals(frame.group(1)) ? Reply.DONE : Reply.REFUSED;
        }
    },
    MDC {
        @Override
        Bytes encode(int id, Request request) {
            Bytes command = Bytes.fromHex("%02X".formatted(request.opcode()));
            Bytes data = command.from(1).plus(request.data());
            Bytes body = Bytes.of(command.at(0), id, data.size()).plus(data);
            return Bytes.of(0xAA).plus(body).plus(sum(body));
        }

        @Override
        Reply decode(int id, Request request, Bytes bytes) {
            Bytes command = Bytes.fromHex("%02X".formatted(request.opcode()));
            for (int start = 0; start + 7 <= bytes.size(); start++) {
                int last = start + 4 + bytes.at(start + 3);
                if (!bytes.slice(start, start + 3).equals(Bytes.of(0xAA, 0xFF, id)) || last < start + 6
                        || last >= bytes.size() || bytes.at(start + 5) != command.at(0)
                        || sum(bytes.slice(start + 1, last)).at(0) != bytes.at(last)) {
                    continue;
                }
                if (bytes.at(start + 4) == 'N') {
                    return Reply.REFUSED;
                }
                int data = start + 5 + command.size();
                if (data <= last && bytes.slice(start + 5, data).equals(command)) {
                    return request.isRead() ? Reply.report(bytes.slice(data, last)) : Reply.DONE;
                }
            }
            return Reply.SILENCE;
        }

        private Bytes sum(Bytes bytes) {
            return Bytes.of(IntStream.range(0, bytes.size()).map(bytes::at).sum() % 256);
        }
    },
    LG {
        @Override
        Bytes encode(int id, Request request) {
            return Bytes.ascii("%c%c %02x %s\r".formatted(request.opcode() >> 8, request.opcode() & 0xFF, id,
                    request.data().toString().toLowerCase(Locale.ROOT)));
        }

        @Override
        Reply decode(int id, Request request, Bytes bytes) {
            Matcher frame = Pattern.compile("%c %02x (OK|NG)(\\w*?)x".formatted(request.opcode() & 0xFF, id))
                    .matcher(new String(bytes.toArray(), StandardCharsets.ISO_8859_1));
            if (!frame.find()) {
                return Reply.SILENCE;
            }
            if ("NG".equals(frame.group(1))) {
                return Reply.REFUSED;
            }
            String data = frame.group(2);
            return !request.isRead() ? Reply.DONE
                    : data.matches("([0-9a-f]{2})+") ? Reply.report(Bytes.fromHex(data)) : Reply.text(data);
        }
    },
    SONY_IP {
        @Override
        Bytes encode(int id, Request request) {
            Bytes data = request.data();
            return Bytes
                    .ascii("*S" + (request.isRead() ? "E" : "C") + Mnemonic.LETTERS_AND_DIGITS.command(request.opcode())
                            + (request.isRead() ? "#".repeat(16)
                                    : data.size() == 1 ? "%016d".formatted(data.at(0))
                                            : "%08d%08d".formatted(data.at(0), data.at(1)))
                            + "\n");
        }

        @Override
        Reply decode(int id, Request request, Bytes bytes) {
            String letters = Mnemonic.LETTERS_AND_DIGITS.command(request.opcode());
            Matcher frame = Pattern.compile("\\*SA" + letters + "([0-9A-F#]{8})([0-9A-F#]{8})\n")
                    .matcher(bytes.latin1());
            if (!frame.find()) {
                return Reply.SILENCE;
            }
            if (frame.group(1).startsWith("F")) {
                return Reply.REFUSED;
            }
            return !request.isRead() ? Reply.DONE : switch (letters) {
                case "MADR" -> Reply.text(frame.group(1) + frame.group(2));
                case "INPT" -> Reply.report(Integer.parseInt(frame.group(1)), Integer.parseInt(frame.group(2)));
                default -> Reply.report(Integer.parseInt(frame.group(2)));
            };
        }
    },
    SONY_SERIAL {
        @Override
        Bytes encode(int id, Request request) {
            Bytes body = request.isRead() ? Bytes.of(0x83, 0, request.opcode(), 0xFF, 0xFF)
                    : Bytes.of(0x8C, 0, request.opcode(), request.data().size() + 1).plus(request.data());
            return body.plus(Bytes.of(Octets.sum(body)));
        }

        @Override
        Reply decode(int id, Request request, Bytes bytes) {
            for (int start = 0; start + 3 <= bytes.size(); start++) {
                boolean isReport = request.isRead() && bytes.at(start + 1) == 0;
                int last = start + 2 + (isReport ? bytes.at(start + 2) : 0);
                if (bytes.at(start) == 0x70 && last < bytes.size()
                        && Octets.sum(bytes.slice(start, last)) == bytes.at(last)) {
                    return isReport ? Reply.report(bytes.slice(start + 3, last))
                            : bytes.at(start + 1) == 0 ? Reply.DONE : Reply.REFUSED;
                }
            }
            return Reply.SILENCE;
        }
    },
    PANASONIC {
        @Override
        Bytes encode(int id, Request request) {
            return Bytes.ascii("\2" + text(request) + "\3");
        }

        @Override
        Reply decode(int id, Request request, Bytes bytes) {
            String answer = request.isRead() ? text(request) + ":?([ -~]+)" : text(request).substring(0, 3);
            Matcher frame = Pattern.compile("\\x02(?:(ER401)|" + answer + ")\\x03").matcher(bytes.latin1());
            return !frame.find() ? Reply.SILENCE
                    : frame.group(1) != null ? Reply.REFUSED
                            : request.isRead() ? Reply.text(frame.group(2)) : Reply.DONE;
        }

        private String text(Request request) {
            return (Mnemonic.LETTERS.command(request.opcode()) + request.data().latin1()).replace("PON1", "PON")
                    .replace("PON0", "POF").replaceFirst("^(...)(?=.)", "$1:");
        }
    },
    SHARP {
        @Override
        Bytes encode(int id, Request request) {
            return Bytes.ascii(
                    (id == 1 ? "" : "IDSL%04d\r".formatted(id)) + Mnemonic.LETTERS_AND_DIGITS.command(request.opcode())
                            + (request.isRead() ? "????" : request.data().latin1()) + "\r");
        }

        @Override
        Reply decode(int id, Request request, Bytes bytes) {
            // The first reply from a later display is that to its selection.
            return Pattern.compile("(?m)^(?!WAIT|\\w{4}\\?)([-\\w]+)" + (id == 1 ? "" : " %03d".formatted(id)) + "\r\n")
                    .matcher(bytes.latin1()).results().skip(id == 1 ? 0 : 1).map(line -> line.group(1)).findFirst()
                    .map(text -> "OK".equals(text) ? Reply.DONE : "ERR".equals(text) ? Reply.REFUSED : Reply.text(text))
                    .orElse(Reply.SILENCE);
        }
    },
    NEC {
        @Override
        Bytes encode(int id, Request request) {
            String message = codeOf(request) + request.data().toString().replace(" ", "");
            Bytes body = Bytes.of('0', id == 0 ? '*' : 0x40 + id, '0', typeOf(request))
                    .plus(Bytes.ascii("%02X\2%s\3".formatted(message.length() + 2, message)));
            return Bytes.of(1).plus(body).plus(Bytes.of(xor(body), '\r'));
        }

        @Override
        Reply decode(int id, Request request, Bytes bytes) {
            String code = codeOf(request);
            String answered = "%02X".formatted(Integer.parseInt(code.substring(0, 2), 16) + 1) + code.substring(2);
            // The first group is the result code, the second the data.
            String layout = typeOf(request) != 'A' ? "(..)" + code + ".{6}(.{4})" : switch (code) {
                case "01D6" -> "02(..)D6.{6}(.{4})";
                case "C203D6" -> "(..)C203D6(.{4})";
                case "07" -> "4E()(.*)";
                case "B1" -> "A1()(.*)";
                case "CA0200" -> "CB02(..)00(.*)";
                case "CA0102", "CA0F00" -> answered + "(..)(.*)";
                default -> answered + (request.isRead() || "C210".equals(code) ? "()(.*)" : "(..)(.*)");
            };
            Matcher frame = Pattern
                    .compile("\\x0100\\x%02X(?:B04\\x02BE|%c..\\x02%s)\\x03[\\x00-\\xFF]\r".formatted(0x40 + id,
                            typeOf(request) + 1, layout.replace(".*", "[ -~]*")))
                    .matcher(new String(bytes.toArray(), StandardCharsets.ISO_8859_1));
            while (frame.find()) {
                if (xor(bytes.slice(frame.start() + 1, frame.end() - 1)) != 0) {
                    continue;
                }
                if (frame.group(1) == null || !frame.group(1).matches("0*")) {
                    return Reply.REFUSED;
                }
                return !request.isRead() ? Reply.DONE
                        : "CA0200".equals(code) ? Reply.text(frame.group(2))
                                : Reply.report(Bytes.fromHex(frame.group(2)));
            }
            return Reply.SILENCE;
        }

        private char typeOf(Request request) {
            return request.opcode() > 0xFFFF ? 'A' : request.isRead() ? 'C' : 'E';
        }

        private String codeOf(Request request) {
            int code = request.opcode() & 0xFF_FFFF;
            return (typeOf(request) == 'A' && code <= 0xFF ? "%02X" : "%04X").formatted(code);
        }
    };

    /** A model file has none, since its simulated display is made from the same file as the binding's side. */
    static Frames of(SimulatedDisplay display) {
        String protocol = display.model().protocol().id();
        assumeFalse("text".equals(protocol));
        return valueOf(protocol.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    abstract Bytes encode(int id, Request request);

    /** The first sound reply to the request among the bytes. Every kind of refusal is {@code REFUSED}. */
    abstract Reply decode(int id, Request request, Bytes bytes);

    private static int xor(Bytes bytes) {
        return IntStream.range(0, bytes.size()).map(bytes::at).reduce(0, (a, b) -> a ^ b);
    }
}
