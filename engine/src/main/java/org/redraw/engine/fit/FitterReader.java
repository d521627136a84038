package org.redraw.engine.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.redraw.engine.InputException;
import org.redraw.engine.choice.ModelType;
import org.redraw.engine.model.LinearModel;
import org.redraw.engine.model.ModelMatrix;
import org.redraw.engine.model.ModelReader;
import org.redraw.engine.option.DesignOptions;
import org.redraw.engine.option.FitterOptions;
import org.redraw.engine.output.Heading;
import org.redraw.engine.run.Memory;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Runner;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.CompleteRows;
import org.redraw.engine.sample.Factor;
import org.redraw.engine.sample.Group;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;

/** Reads and fits the model of each group from one table. */
public final class FitterReader {
    private static final Set<String> AFFIRMATIVE = Set.of("1", "true", "yes", "y");

    private final Table table;
    private final FitterColumns columns;
    private final ModelType type;
    private final Notes coding = new Notes();
    private final Column response;
    private Optional<String> modelled = Optional.empty();
    private final ModelReader models;

    /** A counted row is either kept as one, with the count in its weight, or repeated. */
    public FitterReader(Table table, FitterColumns columns, Memory memory, boolean keepsCounts) {
        this.table = table;
        this.columns = columns;
        this.type = columns.method().type();
        Column given = table.column(columns.model().response());
        this.response = type == ModelType.LOGISTIC
                ? indicator(new Factor(given))
                : columns.exposure()
                        .map(name -> whereExposed(given, table.column(name)))
                        .orElse(given);

        this.models = new ModelReader(table.replacing(response), columns.model(), memory, keepsCounts);
    }

    private Column indicator(Factor outcomes) {
        int positive = columns.positive()
                .map(label -> outcomes.find(label, FitterOptions.POSITIVE))
                .orElseGet(() -> likelyPositive(outcomes));
        if (positive >= 0) {
            modelled = Optional.of(outcomes.labels().get(positive));
            coding.remark("The model is of the chance that '" + outcomes.name() + "' is '"
                    + outcomes.labels().get(positive) + "'"
                    + (outcomes.labels().size() > 2
                            ? ", against its " + (outcomes.labels().size() - 1) + " other values."
                            : "."));
        }
        return new NumberColumn(
                outcomes.name(),
                IntStream.range(0, table.rowCount())
                        .map(outcomes::code)
                        .mapToDouble(code -> code == Factor.MISSING ? Double.NaN : code == positive ? 1 : 0)
                        .toArray());
    }

    private static int likelyPositive(Factor outcomes) {
        List<String> labels = outcomes.labels();
        if (labels.size() > 2) {
            throw new InputException("A logistic model needs two outcomes, but column '" + outcomes.name() + "' holds "
                    + Notes.some(labels) + ". Name the one to model in option " + FitterOptions.POSITIVE
                    + ", or choose another model. For shares or numbers of successes, give each outcome a row, and its number in option "
                    + DesignOptions.COUNTS + ".");
        }
        boolean numeric =
                labels.stream().allMatch(label -> Factor.asNumber(label).isPresent());
        return IntStream.range(0, labels.size())
                .filter(code ->
                        !numeric && AFFIRMATIVE.contains(labels.get(code).toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElse(labels.size() - 1);
    }

    /** A row without an exposure is left out as incomplete, and so is one with neither exposure nor events. */
    private static Column whereExposed(Column counts, Column exposure) {
        return new NumberColumn(
                counts.name(),
                IntStream.range(0, counts.size())
                        .mapToDouble(
                                row -> exposure.isMissing(row) || (exposure.number(row) == 0 && counts.number(row) == 0)
                                        ? Double.NaN
                                        : counts.number(row))
                        .toArray());
    }

    public Table table() {
        return table;
    }

    /** What the model is of, as a sentence names it. */
    public String subject() {
        String name = Heading.quoted(response.name());
        if (type == ModelType.QUANTILE) {
            return "the " + NumberColumn.format(columns.method().quantile()) + " quantile of " + name;
        }
        return name + modelled.map(label -> " = " + label).orElse("");
    }

    /** What gives the matrices, and their rows' clusters. */
    public ModelReader models() {
        return models;
    }

    /** The response as it is fitted: 0 or 1 for a logistic model. */
    public Column response() {
        return response;
    }

    /**
     * Fits the model to a group's usable rows, and notes what it leaves out.
     *
     * @throws UndefinedException if the rows allow no fit
     */
    public Fitter read(Group group, Notes notes, Runner runner) {
        notes.addAll(coding);
        LinearModel leastSquares = models.fit(group, notes, runner);
        int[] rows = leastSquares.design().tableRows();
        if (type.hasLink()) {
            requireOutcomes(leastSquares.design(), notes);
        }
        double[] offsets = columns.exposure()
                .map(name -> logarithms(table.column(name), rows))
                .orElseGet(() -> new double[rows.length]);
        Fitter fitter = new Fitter(columns.method(), leastSquares, offsets, runner::checkCancelled);
        if (fitter.state() == FitState.NOT_CONVERGED) {
            throw new UndefinedException("The " + columns.method().label()
                    + " model does not converge on these rows. Look for extreme values, or use fewer predictors.");
        }
        return fitter;
    }

    private void requireOutcomes(ModelMatrix design, Notes notes) {
        double[] values = design.response();
        CompleteRows.require(table, response, design.tableRows(), count -> count >= 0, "A count cannot be negative.");
        if (!design.hasWholeResponse()) {
            notes.remark("The response is not whole, so the model is one of its mean and not of counts.");
        }
        if (Arrays.stream(values).allMatch(value -> value == (type == ModelType.LOGISTIC ? values[0] : 0))) {
            throw new UndefinedException(
                    "Every row has the same outcome of '" + response.name() + "', so no predictor can explain it.");
        }
    }

    private double[] logarithms(Column exposure, int[] rows) {
        CompleteRows.require(table, exposure, rows, size -> size > 0, "An exposure has to be positive.");
        return Arrays.stream(CompleteRows.numbers(table, exposure, rows))
                .map(Math::log)
                .toArray();
    }
}
