package org.redraw.knime.parameters;

import java.util.List;
import org.knime.node.parameters.widget.choices.Label;
import org.redraw.engine.choice.Choice;
import org.redraw.engine.sample.DesignColumns.Role;
import org.redraw.knime.dialog.Question;

/** What an estimate from measurements can be asked. Each takes the columns of the test's question of its name. */
public enum EstimateQuestion implements Question {
    @Label(value = "One column", description = "How precise is a column's mean, median or other statistic?")
    ONE_COLUMN,

    @Label(
            value = "Compare groups",
            description = "By how much do groups of rows differ, such as a treatment and a control?")
    GROUPS,

    @Label(
            value = "Paired",
            description =
                    "By how much do two measurements of the same subjects differ, such as before and after? They may be in two columns, or in two rows with a pair ID.")
    PAIRED,
    @Label(value = "Relation", description = "How strongly are two columns related, or what is their ratio?")
    RELATION;

    @Override
    public List<Role> roles() {
        return TestQuestion.valueOf(name()).roles();
    }

    @Override
    public boolean offers(Choice statistic) {
        return TestQuestion.valueOf(name()).offers(statistic);
    }
}
