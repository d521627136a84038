package org.redraw.engine;

import java.util.List;
import org.redraw.engine.option.Applicability;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.Settings;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TableSpec;

/** One method of resampling, as a node or a command offers it. */
public interface Analysis {
    /** The command's name, such as {@code permutation-test}. */
    String command();

    /** The node's name, such as {@code Permutation Test}. */
    String title();

    /** One sentence on what the analysis gives. */
    String purpose();

    /** Every option that the analysis reads. */
    List<Option<?>> options();

    /** When each option has an effect. */
    default Applicability applicability() {
        return Applicability.ALWAYS;
    }

    /**
     * Checks the settings against the columns' names and types, without seeing a row.
     *
     * @throws InputException if the analysis could not run on any table of this spec
     */
    Plan plan(TableSpec input, Settings settings);

    /** Plans and runs in one step. */
    default Result run(Table input, Settings settings, Host host) {
        return plan(input.spec(), settings).run(input, host);
    }
}
