package org.redraw.engine.array;

import org.redraw.engine.scheme.BlockMap;

/**
 * The least-squares contrast within blocks: each block's difference of means, weighted by m1 m2 / n. Every block has to
 * hold both treatments.
 */
final class BlockContrast {
    private final Observations data;
    private final double[] treatedCounts;
    private final double[] weights;
    private final double[] differences;
    private double weight;
    private double value;
    private double size;
    private double withinTreatments;
    private double interaction;

    BlockContrast(Observations data, int blocks) {
        this.data = data;
        this.treatedCounts = new double[blocks];
        this.weights = new double[blocks];
        this.differences = new double[blocks];
        for (int at = 0; at < data.size(); at++) {
            treatedCounts[data.rows()[at]] += data.treated()[at] ? 1 : 0;
        }
    }

    void fit(BlockMap map) {
        withinTreatments = 0;
        weight = 0;
        int from = 0;
        for (int slot = 0; slot < weights.length; slot++) {
            fitSlot(map, slot, from);
            from += map.size(map.block(slot));
            weight += weights[slot];
        }
        size = from;
        double sum = 0;
        for (int slot = 0; slot < weights.length; slot++) {
            sum += weights[slot] * (differences[slot] - differences[0]);
        }
        value = differences[0] + sum / weight;
        interaction = 0;
        for (int slot = 0; slot < weights.length; slot++) {
            interaction += weights[slot] * (differences[slot] - value) * (differences[slot] - value);
        }
    }

    private void fitSlot(BlockMap map, int slot, int from) {
        double[] values = data.values();
        boolean[] treated = data.treated();
        int block = map.block(slot);
        int count = map.size(block);
        int labels = map.start(block) - from;
        double origin = values[map.source(from)];
        double treatedSum = 0;
        double otherSum = 0;
        for (int place = from; place < from + count; place++) {
            double deviation = values[map.source(place)] - origin;
            treatedSum += treated[labels + place] ? deviation : 0;
            otherSum += treated[labels + place] ? 0 : deviation;
        }
        double treatedMean = treatedSum / treatedCounts[block];
        double otherMean = otherSum / (count - treatedCounts[block]);
        for (int place = from; place < from + count; place++) {
            double residual =
                    (values[map.source(place)] - origin) - (treated[labels + place] ? treatedMean : otherMean);
            withinTreatments += residual * residual;
        }
        weights[slot] = treatedCounts[block] * (count - treatedCounts[block]) / count;
        differences[slot] = treatedMean - otherMean;
    }

    double weight() {
        return weight;
    }

    double weight(int slot) {
        return weights[slot];
    }

    double value() {
        return value;
    }

    double treatedCount(int block) {
        return treatedCounts[block];
    }

    /** Supposes one effect in all blocks, and one variance under both treatments. */
    Reading pooled() {
        return new Reading(value, (withinTreatments + interaction) / pooledDegrees() / weight);
    }

    double pooledDegrees() {
        return size - weights.length - 1;
    }

    /** Bell and McCaffrey's variance of the blocks' differences, which supposes neither. For pairs the two agree. */
    Reading byBlocks() {
        double sum = 0;
        for (int slot = 0; slot < weights.length; slot++) {
            double part = weights[slot] * (differences[slot] - value);
            sum += part * part / (weight - weights[slot]);
        }
        return new Reading(value, sum / weight);
    }
}
