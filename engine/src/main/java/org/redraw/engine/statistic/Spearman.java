package org.redraw.engine.statistic;

import org.redraw.engine.math.Ordering;

/** The Pearson correlation of mid-ranks; the copies of a row that was drawn twice are ties. */
final class Spearman implements Estimator {
    private final Ordering orderX;
    private final Ordering orderY;
    private final double[] ranksX;
    private final double[] ranksY;
    private final Slice ranks;
    private final CrossMoment correlation;

    Spearman(Slice data) {
        this.orderX = new Ordering(data.x, data.from, data.to);
        this.orderY = new Ordering(data.y, data.from, data.to);
        this.ranksX = new double[data.to];
        this.ranksY = new double[data.to];
        this.ranks = new Slice(ranksX, ranksY, data.from, data.to);
        this.correlation = new CrossMoment(ranks, CrossMoment.Kind.CORRELATION);
    }

    @Override
    public void reload() {
        orderX.sort();
        orderY.sort();
    }

    @Override
    public double evaluate(double[] weights) {
        orderX.midRanks(weights, ranksX);
        orderY.midRanks(weights, ranksY);
        return correlation.evaluate(weights);
    }

    @Override
    public double roundingError(double[] weights) {
        evaluate(weights);
        return correlation.roundingError(weights);
    }

    @Override
    public Deletion deletion(double[] ones) {
        evaluate(ones);
        return new RankDeletion(ranks);
    }
}
