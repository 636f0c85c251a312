package org.openhab.binding.prodisplay.internal.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InventoryTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Room 1-2      | Room 1-2
            =1+1          | '=1+1
            ` +1`         | ' +1
            -2            | '-2
            @SUM(A1)      | '@SUM(A1)
            a;=1+1        | "a;'=1+1"
            "=1           | "'""=1"
            Hall, "North" | "Hall, ""North\"\"\"
            `a\t=1`       | a\\x09=1
            """)
    void noTextBecomesAFormulaOrAnotherCell(String text, String cell) {
        assertThat(Inventory.cell(text)).isEqualTo(cell);
    }
}
