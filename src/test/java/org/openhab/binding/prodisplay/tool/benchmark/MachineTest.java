package org.openhab.binding.prodisplay.tool.benchmark;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@NonNullByDefault
class MachineTest {

    @Test
    @EnabledOnOs(OS.LINUX)
    void tooLowALimitOnOpenFilesIsNamedWithItsRemedy() {
        assertThatCode(() -> Machine.requireOpenFiles(1)).doesNotThrowAnyException();
        assertThatThrownBy(() -> Machine.requireOpenFiles(1L << 40))
                .hasMessageMatching("it needs \\d+ open files, but the limit is \\d+. Raise it with ulimit -n");
    }
}
