package org.openhab.binding.prodisplay.internal.handler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.problem.Status;

class NextStepTest {
    private static final Status DOWN = Status.offline(Problem.of(Cause.CONNECTION_REFUSED, "127.0.0.1:1"));

    private final NextStep nextStep = new NextStep();
    private final AtomicReference<Status> shown = new AtomicReference<>();
    private final AtomicInteger scans = new AtomicInteger();

    @BeforeEach
    void countScans() {
        nextStep.onScanDue(scans::incrementAndGet);
    }

    @Test
    void aSerialBridgeWaitsToBeAskedAndANoticeOfTheChainWins() {
        nextStep.begin(shown::set, false, false);
        nextStep.setLink(Status.ONLINE);
        assertThat(shown.get()).isEqualTo(Status.online(Problem.of(Cause.NO_DISPLAYS)));
        assertThat(scans).hasValue(0);

        Status otherRate = Status.online(Problem.of(Cause.OTHER_BAUD_RATE, 115_200));
        nextStep.setLink(otherRate);
        nextStep.advise(Problem.of(Cause.DISPLAYS_IN_INBOX, 1));
        assertThat(shown).hasValue(otherRate);
    }

    @Test
    void aNetworkBridgeScansOncePerConfigurationWhenItIsOnline() {
        nextStep.begin(shown::set, true, false);
        nextStep.setLink(DOWN);
        assertThat(shown).hasValue(DOWN);
        assertThat(scans).hasValue(0);

        Stream.of(Status.ONLINE, DOWN, Status.ONLINE).forEach(nextStep::setLink);
        assertThat(shown.get().isCausedBy(Cause.SCANNING)).isTrue();
        assertThat(scans).hasValue(1);

        nextStep.begin(shown::set, true, false);
        nextStep.setLink(Status.ONLINE);
        assertThat(scans).hasValue(2);
    }

    @Test
    void aBridgeWithDisplaysNeitherScansNorAdvises() {
        nextStep.begin(shown::set, true, true);
        nextStep.setLink(Status.ONLINE);
        nextStep.advise(Problem.of(Cause.NONE_FOUND, 16));

        assertThat(shown).hasValue(Status.ONLINE);
        assertThat(scans).hasValue(0);
    }

    @Test
    void theAdviceGoesWithTheFirstDisplayAndReturnsAfterTheLast() {
        Site site = new Site();
        site.allDisplays(Map.of());
        site.pass(1);
        assertThat(Site.status(site.bridgeHandler)).isEqualTo("ONLINE: @text/online.scanning");

        DisplayHandler display = site.running("planar-ra", 1);
        assertThat(Site.status(site.bridgeHandler)).isEqualTo("ONLINE");

        display.dispose();
        site.bridgeHandler.childHandlerDisposed(display, display.getThing());
        site.pass(1);
        assertThat(Site.status(site.bridgeHandler)).isEqualTo("ONLINE: @text/online.no-displays");
    }
}
