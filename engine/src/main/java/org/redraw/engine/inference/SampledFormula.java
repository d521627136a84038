package org.redraw.engine.inference;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.expression.Expression;
import org.redraw.engine.expression.Fraction;
import org.redraw.engine.math.Bisection;
import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.Units;
import org.redraw.engine.statistic.Formula;
import org.redraw.engine.statistic.IntervalScale;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.Values;

/** A formula of statistics in one sample, with what each of them shows on its own. */
final class SampledFormula implements Sampled {
    /** Where the formula keeps less of its parts' variance, their long tails cancel too, and it is bounded as a whole. */
    private static final double LEAST_KEPT = 0.25;

    private static final int ROUNDS = 20;

    /** Beyond this error on logs, the correction for skew would run away there. */
    private static final double LARGEST_ON_LOGS = 0.25;

    private final Formula formula;
    private final Function<Formula, SampledRows> reader;
    private final SampledRows whole;
    private final List<SampledRows> parts;
    private double @Nullable [][] correlations;
    private @Nullable Boolean weak;

    private SampledFormula(Formula formula, Function<Formula, SampledRows> reader, List<SampledRows> parts) {
        this.formula = formula;
        this.reader = reader;
        this.whole = reader.apply(formula);
        this.parts = parts;
    }

    static SampledFormula of(Formula formula, Values values, Units units, boolean paired, Tails tails) {
        return new SampledFormula(
                formula,
                piece -> new SampledRows(StatisticSpec.of(piece), values, units, paired, tails),
                formula.parts().stream()
                        .map(part -> new SampledRows(part.spec(), formula.values(part, values), units, paired, tails))
                        .toList());
    }

    List<SampledRows> parts() {
        return parts;
    }

    private SampledFormula piece(Expression inner) {
        return new SampledFormula(formula.piece(inner), reader, parts);
    }

    @Override
    public Optional<IntervalScale> scale() {
        return whole.scale()
                .map(linear -> hasEitherSign()
                                || on(IntervalScale.LOGARITHM)
                                        .filter(t -> t.error() < LARGEST_ON_LOGS)
                                        .isEmpty()
                        ? linear
                        : IntervalScale.LOGARITHM);
    }

    @Override
    public Optional<SkewedT> on(IntervalScale scale) {
        return whole.on(scale);
    }

    @Override
    public Optional<Events> events() {
        return Optional.empty();
    }

    @Override
    public boolean hasEitherSign() {
        return !isNeverNegative(formula.expression());
    }

    private boolean isNeverNegative(Expression node) {
        if (node instanceof Expression.Coefficient part) {
            StatisticSpec spec = formula.parts().get(part.index()).spec();
            return !spec.is(Statistic.Trait.TWO_COLUMNS)
                    && parts.get(part.index()).isNeverNegative();
        }
        if (node instanceof Expression.Operation operation) {
            return isNeverNegative(operation.left())
                    && (operation.operator() == Expression.Operator.POWER || isNeverNegative(operation.right()));
        }
        return node instanceof Expression.Constant constant && constant.number() >= 0;
    }

    /** Also where the quotient is scaled or shifted, as in 100 * (a / b - 1). */
    @Override
    public Optional<Pair> quotient() {
        Optional<Fraction> linear = formula.expression().fraction(parts.size());
        if (linear.isPresent()) {
            return linear.filter(fraction -> !fraction.denominator().isConstant())
                    .map(fraction -> pair(
                            fraction.numerator().expression(),
                            fraction.denominator().expression()));
        }
        return formula.expression() instanceof Expression.Operation top && top.operator() == Expression.Operator.OVER
                ? Optional.of(pair(top.left(), top.right()))
                : Optional.empty();
    }

    private Pair pair(Expression above, Expression below) {
        SampledFormula first = piece(above);
        SampledFormula second = piece(below);
        return new Pair(first, second, () -> first.whole.correlation(second.whole));
    }

    /** Whether anything that it divides by, or takes a root or a logarithm of, may be 0. */
    boolean hasWeakDenominator() {
        if (weak == null) {
            weak = formula.expression()
                    .nodes()
                    .flatMap(node -> guarded(node).stream())
                    .filter(inner -> inner.nodes().anyMatch(Expression.Coefficient.class::isInstance))
                    .map(this::piece)
                    .anyMatch(Automatic::mayBeZero);
        }
        return weak;
    }

    /** With several parts, the ellipsoid is too small where the formula is flat. */
    void warnOfTurn(Notes notes) {
        boolean turns = formula.used().count() > 1
                && formula.expression()
                        .nodes()
                        .anyMatch(node -> node instanceof Expression.Operation power
                                && power.operator() == Expression.Operator.POWER
                                && power.right() instanceof Expression.Constant exponent
                                && exponent.number() % 2 == 0
                                && Automatic.mayBeZero(piece(power.left())));
        if (turns) {
            notes.warn(
                    Concern.UNSMOOTH,
                    "The formula squares a value that may be 0, where no interval keeps its level. Estimate that value itself.");
        }
    }

    private static Optional<Expression> guarded(Expression node) {
        if (node instanceof Expression.Operation operation) {
            boolean whole = operation.right() instanceof Expression.Constant power && power.number() % 1 == 0;
            return switch (operation.operator()) {
                case OVER -> Optional.of(operation.right());
                case POWER -> Optional.of(operation.left()).filter(base -> !whole);
                case PLUS, TIMES -> Optional.empty();
            };
        }
        return node instanceof Expression.Logarithm logarithm ? Optional.of(logarithm.argument()) : Optional.empty();
    }

    /** From each part's own best interval; empty if one has none, or their errors largely cancel. */
    Optional<Bound> byParts(Notes notes) {
        Notes own = new Notes();
        int[] used = IntStream.range(0, parts.size()).filter(formula::uses).toArray();
        List<Bound> bounds = Arrays.stream(used)
                .mapToObj(part -> Automatic.best(parts.get(part), own))
                .flatMap(Optional::stream)
                .toList();
        if (used.length == 0 || bounds.size() < used.length) {
            return Optional.empty();
        }
        Ellipsoid region = new Ellipsoid(used, bounds, correlations(used));
        if (!(region.keptShare() >= LEAST_KEPT)) {
            return Optional.empty();
        }
        notes.addAll(own);
        String names = bounds.stream().map(Bound::name).distinct().collect(Collectors.joining(" and "));
        Accuracy accuracy = bounds.stream().allMatch(bound -> bound.accuracy() == Accuracy.EXACT)
                ? Accuracy.EXACT
                : Accuracy.STUDENTIZED;
        return Optional.of(new Bound(
                names + (used.length > 1 ? ", combined" : ", transformed"),
                accuracy,
                formula.expression().value(region.estimates),
                region::end));
    }

    private double[][] correlations(int[] used) {
        if (correlations == null) {
            correlations = new double[used.length][used.length];
            for (int row = 0; row < used.length; row++) {
                correlations[row][row] = 1;
                for (int column = 0; column < row; column++) {
                    double value = direction(used[row])
                            * direction(used[column])
                            * parts.get(used[row]).correlation(parts.get(used[column]));
                    correlations[row][column] = value;
                    correlations[column][row] = value;
                }
            }
        }
        return correlations;
    }

    /** A quantile's influences are those of the share below it, which falls as the quantile rises. */
    private int direction(int part) {
        return formula.parts().get(part).spec().probability().isPresent() ? -1 : 1;
    }

    /**
     * The recovery of variance estimates, for any formula: each part's margins stand in for its standard error on that
     * side, and an end is the formula's extreme over the ellipsoid that they span.
     */
    private final class Ellipsoid {
        private final int[] used;
        private final List<Bound> bounds;
        private final double[][] related;
        private final double[] estimates = new double[parts.size()];

        Ellipsoid(int[] used, List<Bound> bounds, double[][] related) {
            this.used = used;
            this.bounds = bounds;
            this.related = related;
            IntStream.range(0, used.length)
                    .forEach(place -> estimates[used[place]] = bounds.get(place).estimate());
        }

        private double[] at(double probability) {
            return bounds.stream()
                    .mapToDouble(bound -> Math.abs(bound.margin(probability)))
                    .toArray();
        }

        /** The formula's variance over that which it would have if its parts were independent. */
        double keptShare() {
            double[] below = at(0.1);
            double[] above = at(0.9);
            double[] pulls = new double[used.length];
            Arrays.setAll(
                    pulls, place -> formula.expression().slope(estimates, used[place]) * (below[place] + above[place]));
            return Vectors.dot(pulls, joint(pulls)) / Vectors.dot(pulls, pulls);
        }

        private double[] joint(double[] pulls) {
            double[] joint = new double[used.length];
            Vectors.dots(related, pulls, joint);
            return joint;
        }

        /**
         * A part that others drag against the formula counts with its shorter margin. A location that a spread drags
         * does not count: the two are most alike in just the samples that lack their population's tail.
         */
        private double credit(int place) {
            int power = formula.parts().get(used[place]).spec().power();
            return power < 2 && formula.used().anyMatch(part -> part.spec().power() > 1) ? 0 : 1;
        }

        /** The formula may turn, so the search also sets out from the opposite edge. */
        double end(double probability) {
            double side = Math.signum(probability - 0.5);
            double[] below = at(Math.min(probability, 1 - probability));
            double[] above = at(Math.max(probability, 1 - probability));
            double end = side * climb(estimates, side, below, above);
            double[] opposite = edge(estimates, -side, below, above);
            if (Double.isFinite(formula.expression().value(opposite))) {
                end = Math.max(end, side * climb(opposite, side, below, above));
            }
            return FloatingPoint.snap(
                                    side * end,
                                    0,
                                    1e-9 * Math.abs(formula.expression().value(estimates)))
                            == 0
                    ? 0
                    : side * end;
        }

        /** Frank and Wolfe's search: each round goes towards the edge that the slopes point to, as far as it gains. */
        private double climb(double[] start, double side, double[] below, double[] above) {
            double[] point = start;
            double best = formula.expression().value(point);
            for (int round = 0; round < ROUNDS; round++) {
                double[] target = edge(point, side, below, above);
                if (!Double.isFinite(formula.expression().value(target))) {
                    // A part's own interval is open, or reaches beyond where the formula has a value.
                    return side * Double.POSITIVE_INFINITY;
                }
                double[] from = point;
                double[] way = target.clone();
                Vectors.add(way, -1, from);
                DoublePredicate gains = share -> side * Vectors.dot(slopes(along(from, way, share)), way) > 0;
                point = gains.test(1) ? target : along(from, way, Bisection.between(0, 1, gains));
                double value = formula.expression().value(point);
                if (!(side * value > side * best)) {
                    break;
                }
                best = value;
            }
            return best;
        }

        private double[] along(double[] from, double[] way, double share) {
            double[] point = from.clone();
            Vectors.add(point, share, way);
            return point;
        }

        private double[] slopes(double[] point) {
            double[] slopes = new double[point.length];
            Arrays.stream(used)
                    .forEach(part -> slopes[part] = formula.expression().slope(point, part));
            return slopes;
        }

        /** Where the formula would be most extreme if it kept its slopes at a point; that point if it has none. */
        private double[] edge(double[] point, double side, double[] below, double[] above) {
            double[] slopes = slopes(point);
            double[] pulls = new double[used.length];
            Arrays.setAll(
                    pulls,
                    place -> side
                            * slopes[used[place]]
                            * (side * slopes[used[place]] > 0 ? above[place] : below[place]));
            if (!(Vectors.largest(pulls) > 0)) {
                return point;
            }
            double[] steps = joint(pulls);
            Vectors.scale(steps, 1 / Math.sqrt(Vectors.dot(pulls, steps)));
            double[] edge = estimates.clone();
            for (int place = 0; place < used.length; place++) {
                double margin = steps[place] * pulls[place] < 0
                        ? credit(place) * Math.min(above[place], below[place])
                        : steps[place] > 0 ? above[place] : below[place];
                edge[used[place]] += steps[place] * margin;
            }
            return edge;
        }
    }
}
