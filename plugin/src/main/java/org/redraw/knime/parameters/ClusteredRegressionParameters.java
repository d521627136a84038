package org.redraw.knime.parameters;

import java.util.Set;
import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification.WidgetReference;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.Control;
import org.redraw.knime.dialog.Sections;

/** Adds what the regression nodes that have clusters and surveys share. */
public abstract class ClusteredRegressionParameters extends RegressionParameters {
    /** No scheme of a regression is for a series, so the order only serves the check for dependence. */
    protected static final Set<Class<? extends Control<?>>> ADVANCED = Set.of(OrderByControl.class);

    @Widget(title = "Strata", description = "The column whose equal values form a stratum of the survey.")
    @Layout(Sections.Collection.Columns.class)
    @Persist(configKey = "strata")
    @WidgetReference(StrataControl.class)
    @ChoicesProvider(Choices.OneColumn.class)
    String strata = Choices.NO_COLUMN;

    static final class StrataControl extends Control<String> {}

    @Widget(
            title = "Second clusters",
            description =
                    "A second column of clusters that crosses the first, as years do firms. Rows may then be related if they share either.")
    @Layout(Sections.Rows.class)
    @Persist(configKey = "second-clusters")
    @WidgetReference(SecondClustersControl.class)
    @ChoicesProvider(Choices.OneColumn.class)
    String secondClusters = Choices.NO_COLUMN;

    static final class SecondClustersControl extends Control<String> {}
}
