package org.openhab.binding.prodisplay.internal.protocol.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Decoder;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.protocol.Reply;
import org.openhab.binding.prodisplay.internal.protocol.Request;

class TextProtocolTest {
    private final Model prompting = Makers.catalogue().byId("smart-board");
    private final Model plain = Makers.catalogue().byId("planar-qe");

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = { "volume={} | VOLUME= 5 | 5", "volume={} | maxvolume=5 |",
            "*={} | a=b=c | b=c", "id:\"{}\"* | id:\"a\" ok | a", "a*b*c | aXbXc | aXbXc", "ab*b | ab |",
            "{} dB | 5 dB | 5" })
    void aPatternFindsTheValue(String pattern, String line, String value) {
        assertThat(new Wildcard(pattern).valueIn(line)).isEqualTo(value);
    }

    @Test
    void anAnswerWaitsForItsPromptAndPassesOverAnEchoAndAnOlderLine() {
        Request read = read(prompting, "volume");
        assertThat(replies(prompting, "volume=1\r\nget volume\r\nvolume=55\r\n")).isEmpty();
        assertThat(outcomes(prompting, read, "volume=1\r\nget volume\r\nvolume=55\r\n>"))
                .containsExactly(Outcome.report(Bytes.ascii("55")));
    }

    @Test
    void aNotificationComesAtOnceAndFitsOnlyItsOwnRead() {
        Reply news = replies(prompting, "\r\n#volume=40\r\n").get(0);
        assertThat(news.kind()).isEqualTo(Reply.Kind.NOTIFICATION);
        assertThat(prompting.table().reads().filter(read -> prompting.protocol().match(read, news) != null))
                .containsExactly(read(prompting, "volume"));
    }

    @Test
    void aPromptAloneAcknowledgesAWriteAndAnswersNoRead() {
        assertThat(outcomes(prompting, read(prompting, "volume"), "\r\n>")).isEmpty();
        assertThat(outcomes(prompting, prompting.control("volume").write("5", Bytes.EMPTY), "set volume=5\r\n>"))
                .extracting(Outcome::kind).containsExactly(Outcome.Kind.DONE);
    }

    @Test
    void anEchoOrAnotherSettingsLineAnswersNothing() {
        Request write = plain.control("backlight").write("5", Bytes.EMPTY);
        assertThat(outcomes(plain, write, "BACKLIGHT.INTENSITY=5\r\nDISPLAY.POWER:ON\rWelcome\r")).isEmpty();
        assertThat(outcomes(plain, write, "X^NAK\rX!ERR 5\rbacklight.intensity:5\n")).extracting(Outcome::kind)
                .containsExactly(Outcome.Kind.BUSY, Outcome.Kind.REFUSED, Outcome.Kind.DONE);
    }

    @Test
    void anEndlessLineIsDroppedAndTheNextIsRead() {
        assertThat(outcomes(plain, read(plain, "power"), "DISPLAY.POWER:" + "x".repeat(5000) + "\rDISPLAY.POWER:ON\r"))
                .containsExactly(Outcome.report(Bytes.ascii("ON")));
    }

    @Test
    void sendRawSendsOneLine() {
        Protocol protocol = plain.protocol();
        assertThat(protocol.encode(1, protocol.parseRaw("get", "ASPECT?", "", any -> false)).latin1())
                .isEqualTo("ASPECT?\r");
        assertThatThrownBy(() -> protocol.parseRaw("", "A\rB", "", any -> false))
                .isInstanceOf(InvalidValueException.class);
    }

    private static Request read(Model model, String channel) {
        return model.control(channel).setting().read();
    }

    private static List<Outcome> outcomes(Model model, Request request, String stream) {
        return replies(model, stream).stream().map(reply -> model.protocol().match(request, reply))
                .filter(Objects::nonNull).toList();
    }

    /** Fed one byte at a time. */
    private static List<Reply> replies(Model model, String stream) {
        List<Reply> replies = new ArrayList<>();
        Decoder decoder = model.protocol().newDecoder();
        stream.chars().forEach(next -> decoder.feed(Bytes.of(next), new Decoder.Sink() {
            @Override
            public void reply(Reply reply, Bytes frame) {
                replies.add(reply);
            }

            @Override
            public void damaged(Bytes frame) {
                // It is no reply.
            }
        }));
        return replies;
    }
}
