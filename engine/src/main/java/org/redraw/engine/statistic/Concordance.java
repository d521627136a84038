package org.redraw.engine.statistic;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.redraw.engine.expression.Expression;
import org.redraw.engine.expression.Parser;
import org.redraw.engine.math.Ordering;

/** The pairs of rows that two columns put in one order, less those in opposite orders. It takes n log n steps. */
final class Concordance extends PairSum {
    private static final Expression TAU = Parser.of("s / sqrt(x * y)", "s", "x", "y");
    private static final Expression SUPERIORITY = Parser.of("(1 + s / y) / 2", "s", "y");

    private final Ordering order;
    private final DenseRanks ranksY;

    /** A Fenwick tree of the weights passed so far, by their rank in y. */
    private final double[] tree;

    private final double[] atRank;

    Concordance(Slice data) {
        super(data);
        this.order = new Ordering(data.x, data.from, data.to);
        this.ranksY = new DenseRanks(data.y, data.from, data.to);
        this.tree = new double[data.size() + 1];
        this.atRank = new double[data.size()];
    }

    /** Kendall's tau-b. */
    static Estimator kendall(Slice data) {
        return Combination.of(TAU, data, new Concordance(data), Gaps.untied(data), Gaps.untied(data.swapped()));
    }

    /** The chance that a row of the first of two samples exceeds one of the second, with ties as half. */
    static Estimator superiority(Values values) {
        double[] isFirst = new double[values.size()];
        Arrays.fill(isFirst, 0, values.end(0), 1);
        Slice both = new Slice(values.x(), isFirst, 0, values.size());
        return Combination.of(SUPERIORITY, both, new Concordance(both), Gaps.untied(both.swapped()));
    }

    @Override
    PairSum of(Slice rows) {
        return new Concordance(rows);
    }

    @Override
    public void reload() {
        order.sort();
        ranksY.reload();
    }

    @Override
    double sweep(double[] weights, boolean rising, double @Nullable [] scores) {
        Arrays.fill(tree, 0, ranksY.count + 1, 0);
        Arrays.fill(atRank, 0, ranksY.count, 0);
        double[] sorted = order.sorted();
        int step = rising ? 1 : -1;
        int first = rising ? 0 : sorted.length - 1;
        int waiting = first;
        double passed = 0;
        double sum = 0;
        for (int place = first; place >= 0 && place < sorted.length; place += step) {
            // Rows that tie in x enter the tree together, once all of them are scored.
            for (; sorted[waiting] != sorted[place]; waiting += step) {
                passed += enter(order.row(waiting), weights);
            }
            int row = order.row(place);
            if (scores != null || weights[row] != 0) {
                int rank = ranksY.ranks[row];
                double score = step * (2 * below(rank) + atRank[rank] - passed);
                sum += weights[row] * score;
                if (scores != null) {
                    scores[row] += score;
                }
            }
        }
        return sum;
    }

    private double enter(int row, double[] weights) {
        double weight = weights[row];
        if (weight != 0) {
            atRank[ranksY.ranks[row]] += weight;
            for (int node = ranksY.ranks[row] + 1; node <= ranksY.count; node += node & -node) {
                tree[node] += weight;
            }
        }
        return weight;
    }

    private double below(int rank) {
        double sum = 0;
        for (int node = rank; node > 0; node -= node & -node) {
            sum += tree[node];
        }
        return sum;
    }
}
