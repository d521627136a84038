package org.redraw.engine.option;

import static org.redraw.engine.option.When.has;
import static org.redraw.engine.option.When.isSet;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.redraw.engine.choice.ReplicateMethod;

/** The options that say how the rows were collected. Each analysis lists those that it takes. */
public final class DesignOptions {
    public static final Option<Optional<String>> COUNTS =
            Options.column("counts", "The column that says how many equal observations each row stands for.");
    public static final Option<Optional<String>> SAMPLING_WEIGHTS = Options.column(
            "sampling-weights",
            "For a survey, the column that says how many members of the population each row represents.");
    public static final Option<Optional<String>> POPULATION_SIZE = Options.column(
            "population-size",
            "For a survey drawn without replacement, the column with the number of clusters, or else of rows, that the"
                    + " population has in the row's stratum. Values up to 1 are read as the share that was drawn.");
    public static final Option<List<String>> REPLICATE_WEIGHTS = Options.columns(
            "replicate-weights",
            "The columns of replicate weights that come with a survey's file, in place of strata and clusters. A name"
                    + " that ends in * stands for all that start so.");
    public static final Option<ReplicateMethod> REPLICATE_METHOD = Options.choice(
            "replicate-method", "How the file's replicate weights were made.", ReplicateMethod.BOOTSTRAP);
    public static final Option<Double> FAY = Options.number(
            "fay",
            "For Fay's method, the share of its weight that the other half keeps.",
            0.5,
            new Domain.Range(0, true, 1, false));
    public static final Option<Optional<Double>> REPLICATE_SCALE = Options.optional(
            "replicate-scale",
            "The variance as a multiple of the replicates' sum of squares, if the survey's manual gives another than"
                    + " the method does.",
            Domain.numbers(Options.POSITIVE));
    public static final Option<Optional<String>> ORDER_BY = Options.column(
            "order-by",
            "The column of numbers, dates or times that puts the rows in order. Without it, the table's order counts.");

    /** Those of a survey, beside an analysis' own strata and clusters. */
    public static final List<Option<?>> SURVEY =
            List.of(SAMPLING_WEIGHTS, POPULATION_SIZE, REPLICATE_WEIGHTS, REPLICATE_METHOD, FAY, REPLICATE_SCALE);

    public static final List<Option<?>> ALL = Stream.of(
                    List.<Option<?>>of(COUNTS), SURVEY, List.<Option<?>>of(ORDER_BY))
            .flatMap(List::stream)
            .toList();

    private DesignOptions() {}

    /** For an analysis that takes counts and an order, but no survey. */
    static Applicability ofCounts() {
        return Applicability.ALWAYS.without(COUNTS, ORDER_BY);
    }

    /** For an analysis that takes them all, given its options for strata and clusters. */
    static Applicability ofAll(Option<?> strata, Option<?> clusters) {
        return ofWeights().and(ofReplicateWeights(strata, clusters));
    }

    /** For one that takes all but a file's replicate weights. */
    static Applicability ofWeights() {
        return ofCounts().without(SAMPLING_WEIGHTS, COUNTS, ORDER_BY).only(isSet(SAMPLING_WEIGHTS), POPULATION_SIZE);
    }

    static Applicability ofReplicateWeights(Option<?> strata, Option<?> clusters) {
        return Applicability.ALWAYS
                .only(isSet(SAMPLING_WEIGHTS), REPLICATE_WEIGHTS)
                .only(isSet(REPLICATE_WEIGHTS), REPLICATE_METHOD, REPLICATE_SCALE)
                .only(has(REPLICATE_METHOD, ReplicateMethod.FAY), FAY)
                .only(
                        isSet(REPLICATE_WEIGHTS).negate(),
                        "without option " + REPLICATE_WEIGHTS + ", whose columns hold the design already",
                        strata,
                        clusters,
                        POPULATION_SIZE);
    }
}
