package org.openhab.binding.prodisplay.internal.backup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class TextInputTest {
    @ParameterizedTest
    @CsvSource({ "UTF-8, false", "UTF-8, true", "UTF-16LE, false", "UTF-16LE, true", "UTF-16BE, false",
            "UTF-16BE, true", "UTF-32LE, true", "UTF-32BE, true" })
    void readsALineWithoutWaitingForTheNext(Charset charset, boolean marked) throws IOException {
        String line = "1 name B\u00FCro \u4F1A";
        try (PipedOutputStream keyboard = new PipedOutputStream(); InputStream in = new PipedInputStream(keyboard)) {
            keyboard.write(((marked ? "\uFEFF" : "") + line + "\n").getBytes(charset));

            assertThat(new BufferedReader(TextInput.reader(in)).readLine()).isEqualTo(line);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = { "", "1", "1 a", "\0" + "1 volume 20", "\0\0\0\0" })
    void shortTextAndStrayZerosStayUtf8(String text) throws IOException {
        StringWriter read = new StringWriter();

        TextInput.reader(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8))).transferTo(read);

        assertThat(read).hasToString(text);
    }
}
