package org.redraw.knime.summarize;

import java.util.List;
import org.knime.core.data.DataColumnDomain;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DoubleValue;
import org.redraw.engine.InputException;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.SummaryOptions;
import org.redraw.engine.summarize.Shards;
import org.redraw.engine.table.TableSpec;
import org.redraw.knime.node.InputTables;

/** Refuses replicates that will have no estimate. The engine sees that only in the rows, but KNIME has their bounds. */
final class EstimateCheck {
    private static final String REPLICATE = "Replicate";
    private static final List<String> OWN_COLUMNS = List.of("Group", "Term", "Statistic", REPLICATE, "Value");

    private EstimateCheck() {}

    /** For a node without a table of estimates. Takes settings that fit the replicates. */
    static void requireEstimate(DataTableSpec replicates, Settings settings) {
        TableSpec spec = InputTables.spec(replicates);
        boolean own = spec.names().containsAll(OWN_COLUMNS)
                && settings.get(RunOptions.GROUP).isEmpty();
        boolean mayHaveReplicateZero = settings.get(SummaryOptions.REPLICATE_COLUMN)
                .or(() -> spec.names().stream()
                        .filter(REPLICATE::equalsIgnoreCase)
                        .findFirst())
                .filter(name -> mayHoldZero(replicates.getColumnSpec(replicates.findColumnIndex(name)), own))
                .isPresent();
        if (mayHaveReplicateZero || settings.get(SummaryOptions.ESTIMATE).isPresent()) {
            return;
        }
        if (Shards.areIn(spec)) {
            throw new InputException(
                    "To merge these shards, connect the data that they were drawn from to the third input.");
        }
        throw new InputException(
                own
                        ? "These replicates need their estimates. Connect the full Summary of the node that drew them to the second input."
                        : "The statistic on the original data is missing. Connect a table of estimates to the second input, set option "
                                + SummaryOptions.ESTIMATE + ", or add its rows as replicate 0.");
    }

    /** Redraw's own tables start at 1. KNIME asks again once the table has been computed, and so has its bounds. */
    private static boolean mayHoldZero(DataColumnSpec numbers, boolean own) {
        DataColumnDomain domain = numbers.getDomain();
        if (domain.hasLowerBound() && domain.getLowerBound() instanceof DoubleValue lowest) {
            return lowest.getDoubleValue() <= 0;
        }
        return !own;
    }
}
