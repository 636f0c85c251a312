package org.openhab.binding.prodisplay.tool.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.*;
import static org.mockito.Mockito.*;

import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.mockito.ArgumentCaptor;
import org.openhab.binding.prodisplay.internal.config.DisplayOptions;
import org.openhab.binding.prodisplay.internal.display.Chain;
import org.openhab.binding.prodisplay.internal.display.Display;
import org.openhab.binding.prodisplay.internal.display.DisplayListener;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Model;

class WatcherTest {
    @Test
    void printsUndefOnceWhenAStateThatHadAValueBecomesUnknown() {
        Model model = Makers.catalogue().byId("iiyama-tf39");
        Chain chain = mock(Chain.class);
        ArgumentCaptor<DisplayListener> listener = ArgumentCaptor.forClass(DisplayListener.class);
        when(chain.add(any(), any(), listener.capture())).thenReturn(mock(Display.class));
        Run.Capture out = new Run.Capture();
        new Watcher(chain, model, DisplayOptions.parse(model, Map.of()), List.of(model.control("operating-hours")),
                false, new Terminal(InputStream.nullInputStream(), out, out, false));

        Stream.of(null, "30", null, null, "30")
                .forEach(value -> listener.getValue().stateChanged(Channels.OPERATING_HOURS, value));

        assertThat(out.lines()).containsExactly("1 operating-hours 30 h", "1 operating-hours UNDEF",
                "1 operating-hours 30 h");
    }
}
