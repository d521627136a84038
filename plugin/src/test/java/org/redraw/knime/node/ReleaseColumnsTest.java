package org.redraw.knime.node;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.redraw.knime.loopend.LoopEndNodeFactory;
import org.redraw.knime.summarize.SummarizeNodeFactory;

/**
 * Later nodes may take a column by its place. ReleaseIT runs the release's workflows on the stand-in only if they have
 * a single node of Redraw, so these are the outputs that it leaves.
 */
class ReleaseColumnsTest {
    private static final List<String> SUMMARY =
            List.of(("Group,Term,Statistic,Method,Estimate,Bias,Std. Error,Interval,Level,Lower,Upper,P-Value,"
                            + "Replicates,Seed,Notes,Rows,Corrected Estimate,Lower MC Error,Upper MC Error,Replicates Needed,"
                            + "Undefined Replicates,Acceleration,Resample Size,Block Length,Alternative,Test Statistic,Extreme Count,"
                            + "P-Value Lower,P-Value Upper,BH P-Value,Degrees of Freedom,Apparent Value")
                    .split(","));
    private static final List<String> REPLICATES =
            List.of("Group", "Term", "Statistic", "Replicate", "Value", "Adjusted Value", "Std. Error", "Seed");

    static List<ModernNodeFactory<?>> summarizers() {
        return List.of(new LoopEndNodeFactory(), new SummarizeNodeFactory());
    }

    @ParameterizedTest
    @MethodSource("summarizers")
    void theOutputsStartWithTheColumnsOfTheFirstRelease(ModernNodeFactory<?> factory) throws Exception {
        DataTableSpec input = Tables.of(Tables.column("Replicate", 0L), Tables.column("mean", 1.0))
                .getDataTableSpec();

        List<DataTableSpec> outputs = Loaded.node(factory, Map.of()).driver().configure(input);

        assertThat(outputs.get(0).stream().map(DataColumnSpec::getName)).startsWith(SUMMARY.toArray(String[]::new));
        assertThat(outputs.get(1).stream().map(DataColumnSpec::getName)).startsWith(REPLICATES.toArray(String[]::new));
    }
}
