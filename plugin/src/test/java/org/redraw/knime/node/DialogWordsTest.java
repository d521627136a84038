package org.redraw.knime.node;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redraw.knime.bootstrap.BootstrapNodeFactory;

class DialogWordsTest {
    private final DialogNodeModel bootstrap = new BootstrapNodeFactory().createNodeModel();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Check options 'samples' and 'labels'. | Check options 'Group column' and 'Groups to compare' (advanced).
            Set option 'scheme' to 'moving-block'. | Set option 'Scheme' (advanced) to 'Moving block'.
            The statistic 'sd' fails. Use 'ordinary' or 'poisson'. | The statistic 'Standard deviation' fails. Use 'Ordinary' or 'Poisson'.
            Column 'level' and column 'mean' cost $1. | Column 'level' and column 'mean' cost $1.
            Option 'columns' includes 'group'. | Option 'Columns' includes 'group'.
            The shards differ in option 'knots'. | The shards differ in option 'knots'.
            """)
    void keysAndWordsBecomeTitlesButNamesOfColumnsStay(String engine, String dialog) {
        assertThat(bootstrap.inDialogWords(engine)).isEqualTo(dialog);
    }
}
