package org.redraw.knime.parameters;

import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification.WidgetReference;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.redraw.engine.option.DesignOptions;
import org.redraw.knime.dialog.ChoiceList;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.CollectedColumn;
import org.redraw.knime.dialog.ColumnTypes;
import org.redraw.knime.dialog.Control;
import org.redraw.knime.dialog.Echo;
import org.redraw.knime.dialog.Sections;

/** The fields of {@link DesignOptions}. A dialog has those whose options its analysis takes. */
public abstract class DesignParameters implements NodeParameters {
    @Widget(
            title = "Counts",
            description =
                    "The column that says how many equal observations each row stands for: whole numbers of 0 or more. The result is that of the table with each row repeated so often.")
    @Layout(Sections.Collection.Columns.class)
    @Persist(configKey = "counts")
    @WidgetReference(CountsControl.class)
    @ChoicesProvider(CountsChoices.class)
    String counts = Choices.NO_COLUMN;

    static final class CountsControl extends CollectedColumn {
        CountsControl() {
            super(DesignOptions.COUNTS);
        }
    }

    static final class CountsChoices extends CollectedColumn.Offers {
        CountsChoices() {
            super(new CountsControl(), ColumnTypes::isNumeric);
        }
    }

    @Widget(
            title = "Sampling weights",
            description =
                    "The column that says how many members of the population each row represents. Keep all of the survey's rows in the table, and get results for a part of them with <i>Analyse separately by</i>. Replicate weights and population sizes are among the advanced settings.")
    @Layout(Sections.Collection.Columns.class)
    @Persist(configKey = "sampling-weights")
    @WidgetReference(SamplingWeightsControl.class)
    @ChoicesProvider(SamplingWeightsChoices.class)
    String samplingWeights = Choices.NO_COLUMN;

    static final class SamplingWeightsControl extends CollectedColumn {
        SamplingWeightsControl() {
            super(DesignOptions.SAMPLING_WEIGHTS);
        }
    }

    static final class SamplingWeightsChoices extends CollectedColumn.Offers {
        SamplingWeightsChoices() {
            super(new SamplingWeightsControl(), ColumnTypes::isNumeric);
        }
    }

    @Widget(
            title = "Order by",
            description =
                    "The column of numbers, dates or times that puts the rows in order. Without it, the order of the table counts.")
    @Layout(Sections.Collection.Columns.class)
    @Persist(configKey = "order-by")
    @WidgetReference(OrderByControl.class)
    @ChoicesProvider(OrderByChoices.class)
    String orderBy = Choices.NO_COLUMN;

    static final class OrderByControl extends CollectedColumn {
        OrderByControl() {
            super(DesignOptions.ORDER_BY);
        }
    }

    static final class OrderByChoices extends CollectedColumn.Offers {
        OrderByChoices() {
            super(new OrderByControl(), ColumnTypes::isReadable);
        }
    }

    @Widget(
            title = "Population size",
            description =
                    "For a survey that drew a large part of its population, the column with the number of clusters, or else of rows, that the population has in the row's stratum. Values up to 1 are read as the share that was drawn. Without it, the population counts as infinite, which errs towards longer intervals.")
    @Layout(Sections.Rows.Survey.class)
    @Persist(configKey = "population-size")
    @WidgetReference(PopulationSizeControl.class)
    @ChoicesProvider(Choices.OneNumericColumn.class)
    String populationSize = Choices.NO_COLUMN;

    static final class PopulationSizeControl extends Control<String> {}

    @Widget(
            title = "Replicate weights",
            description =
                    "The columns of replicate weights that come with a survey's file. They take the place of strata and clusters.")
    @Layout(Sections.Rows.Survey.class)
    @Persist(configKey = "replicate-weights")
    @WidgetReference(ReplicateWeightsControl.class)
    @ChoicesProvider(Choices.Columns.class)
    String[] replicateWeights = {};

    static final class ReplicateWeightsControl extends Control<String[]> {}

    @Persistor(Echo.Unsaved.class)
    @ValueProvider(ReplicateWeightsEcho.class)
    @ValueReference(ReplicateWeightsEcho.class)
    String replicateWeightsEcho = "";

    static final class ReplicateWeightsEcho extends Echo {
        ReplicateWeightsEcho() {
            super(ReplicateWeightsControl.class);
        }
    }

    @Widget(
            title = "Replicate method",
            description =
                    "How the R replicate weights were made. The survey's manual says so, and the standard error depends on it.")
    @Layout(Sections.Rows.Survey.class)
    @Persist(configKey = "replicate-method")
    @WidgetReference(ReplicateMethodControl.class)
    String replicateMethod = Choices.word(DesignOptions.REPLICATE_METHOD);

    static final class ReplicateMethodControl extends ChoiceList<String> {
        ReplicateMethodControl() {
            super(DesignOptions.REPLICATE_METHOD);
        }
    }

    @Widget(
            title = "Fay's coefficient",
            description = "The share of its weight that the other half of the sample keeps.")
    @Layout(Sections.Rows.Survey.class)
    @Persist(configKey = "fay")
    @WidgetReference(FayControl.class)
    double fay = DesignOptions.FAY.defaultValue();

    static final class FayControl extends Control<Double> {}

    @Widget(
            title = "Replicate scale",
            description =
                    "The variance as a multiple of the replicates' sum of squares, if the survey's manual gives another than the method does.")
    @Layout(Sections.Rows.Survey.class)
    @Persist(configKey = "replicate-scale")
    @WidgetReference(ReplicateScaleControl.class)
    @TextInputWidget(placeholder = "As the method says")
    String replicateScale = "";

    static final class ReplicateScaleControl extends Control<String> {}
}
