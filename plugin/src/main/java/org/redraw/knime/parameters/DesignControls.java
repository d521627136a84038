package org.redraw.knime.parameters;

import org.redraw.engine.option.BootstrapOptions;
import org.redraw.engine.option.DesignOptions;
import org.redraw.knime.dialog.ChoiceList;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.CollectedColumn;
import org.redraw.knime.dialog.ColumnTypes;
import org.redraw.knime.dialog.Control;
import org.redraw.knime.dialog.Echo;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.dialog.Shared;

/** The controls that say how the rows were collected. */
public final class DesignControls {
    private DesignControls() {}

    @Shared(
            title = "Counts",
            description =
                    "The column that says how many equal observations each row stands for: whole numbers of 0 or more. The result is that of the table with each row repeated so often.",
            place = Sections.Collection.OfRows.class,
            choices = Counts.Offers.class)
    public static final class Counts extends CollectedColumn {
        Counts() {
            super(DesignOptions.COUNTS, ColumnTypes::isNumeric);
        }

        static final class Offers extends CollectedColumn.Offers {}
    }

    @Shared(
            title = "Sampling weights",
            description =
                    "The column that says how many members of the population each row represents. Keep all of the survey's rows in the table, and get results for a part of them with <i>Analyse separately by</i>. ",
            place = Sections.Collection.OfRows.class,
            choices = SamplingWeights.Offers.class)
    public static final class SamplingWeights extends CollectedColumn {
        SamplingWeights() {
            super(DesignOptions.SAMPLING_WEIGHTS, ColumnTypes::isNumeric);
        }

        static final class Offers extends CollectedColumn.Offers {}
    }

    @Shared(
            title = "Order by",
            description =
                    "The column of numbers, dates or times that puts the rows in order. Without it, the order of the table counts. A scheme for series resamples in that order; any other only checks whether neighbours resemble each other.",
            place = Sections.Collection.OfRows.class,
            choices = OrderBy.Offers.class)
    public static final class OrderBy extends CollectedColumn {
        OrderBy() {
            super(DesignOptions.ORDER_BY, ColumnTypes::isReadable);
        }

        static final class Offers extends CollectedColumn.Offers {}
    }

    @Shared(
            title = "Clusters",
            description =
                    "The column that names each row's cluster, such as the patient, the school or the batch. A cluster's rows stay together, and count as one piece of evidence. In a survey, the unit of the first stage; its labels may start anew in each stratum.",
            place = Sections.Collection.Clusters.class,
            choices = Clusters.Offers.class)
    public static final class Clusters extends CollectedColumn {
        Clusters() {
            super(BootstrapOptions.CLUSTERS, ColumnTypes::isReadable);
        }

        static final class Offers extends CollectedColumn.Offers {}
    }

    @Shared(
            title = "Strata",
            description =
                    "The column whose values each got a fixed number of rows or clusters, such as the region of a survey or the block of an experiment. Each stratum is resampled apart, and keeps its size. For several time series, the column that tells them apart.",
            place = Sections.Collection.Strata.class,
            choices = Strata.Offers.class)
    public static final class Strata extends CollectedColumn {
        Strata() {
            super(BootstrapOptions.STRATA, ColumnTypes::isReadable);
        }

        static final class Offers extends CollectedColumn.Offers {}
    }

    @Shared(
            title = "Population size",
            description =
                    "For a survey that drew a large part of its population, the column with the number of clusters, or else of rows, that the population has in the row's stratum. Values up to 1 are read as the share that was drawn. Without it, the population counts as infinite, which errs towards longer intervals.",
            place = Sections.Rows.Survey.class,
            choices = Choices.OneNumericColumn.class)
    public static final class PopulationSize extends Control<String> {}

    @Shared(
            title = "Replicate weights",
            description =
                    "The columns of replicate weights that come with a survey's file. They take the place of strata and clusters.",
            place = Sections.Rows.Survey.class,
            choices = Choices.Columns.class)
    public static final class ReplicateWeights extends Control<String[]> {
        /** For the rules that look into the list. */
        public static final class Text extends Echo {
            Text() {
                super(ReplicateWeights.class);
            }
        }
    }

    @Shared(
            title = "Replicate method",
            description =
                    "How the R replicate weights were made. The survey's manual says so, and the standard error depends on it.",
            place = Sections.Rows.Survey.class)
    public static final class ReplicateMethod extends ChoiceList<String> {
        ReplicateMethod() {
            super(DesignOptions.REPLICATE_METHOD);
        }
    }

    @Shared(
            title = "Fay's coefficient",
            description = "The share of its weight that the other half of the sample keeps.",
            place = Sections.Rows.Survey.class)
    public static final class Fay extends Control<Double> {}

    @Shared(
            title = "Replicate scale",
            description =
                    "The variance as a multiple of the replicates' sum of squares, if the survey's manual gives another than the method does.",
            place = Sections.Rows.Survey.class,
            placeholder = "As the method says")
    public static final class ReplicateScale extends Control<String> {}
}
