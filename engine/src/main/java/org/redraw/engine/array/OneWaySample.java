package org.redraw.engine.array;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.choice.OneWayScheme;
import org.redraw.engine.scheme.BlockMap;
import org.redraw.engine.scheme.SchemeMix;

/** A resample of a one-way array. */
final class OneWaySample implements ArraySample {
    private final Observations data;
    private final SchemeMix schemes;
    private final boolean orderMatters;
    private final boolean effectVaries;
    private final BlockMap identity;
    private final BlockMap map;
    private final BlockSums observed;
    private final BlockSums other;
    private final BlockSums drawn;
    private final BlockContrast contrast;
    private final double[] weights;
    private boolean wholeBlocks = true;

    /** Only a contrast depends on the order within a block; for the other statistics it need not be drawn. */
    OneWaySample(Observations data, SchemeMix schemes, boolean orderMatters, boolean effectVaries) {
        int[] starts = data.rowStarts();
        this.data = data;
        this.schemes = schemes;
        this.orderMatters = orderMatters;
        this.effectVaries = effectVaries;
        this.identity = new BlockMap(starts);
        this.map = new BlockMap(starts);
        this.observed = new BlockSums(map.slots());
        this.other = new BlockSums(map.slots());
        this.drawn = new BlockSums(map.slots());
        this.contrast = new BlockContrast(data, map.slots());
        this.weights = new double[data.size()];
        observed.gather(identity, data.values(), origin());
    }

    @Override
    public void draw(UniformRandomProvider random) {
        OneWayScheme scheme = schemes.pick(random);
        wholeBlocks = BlockMap.keepsBlocksWhole(scheme);
        map.drawBlocks(scheme, random);
        if (orderMatters || !wholeBlocks) {
            map.drawPositions(scheme, random);
        }
    }

    @Override
    public double[] pool() {
        return data.values();
    }

    @Override
    public boolean renewsPool() {
        return false;
    }

    @Override
    public double[] weights() {
        Arrays.fill(weights, 0);
        int place = 0;
        for (int slot = 0; slot < map.slots(); slot++) {
            int block = map.block(slot);
            for (int at = map.start(block); at < map.start(block + 1); at++) {
                weights[wholeBlocks ? at : map.source(place++)]++;
            }
        }
        return weights;
    }

    @Override
    public Reading mean() {
        BlockSums sums = sums();
        return new Reading(origin() + sums.mean(), sums.varianceOfMean());
    }

    @Override
    public double varianceOfMean(double[] numbers) {
        if (wholeBlocks) {
            other.gather(identity, numbers, 0);
            drawn.copy(map, other);
        } else {
            drawn.gather(map, numbers, 0);
        }
        return drawn.varianceOfMean();
    }

    @Override
    public Reading contrast() {
        return effectVaries ? fittedContrast().byBlocks() : fittedContrast().pooled();
    }

    @Override
    public Reading component(Component component) {
        return sums().component(component);
    }

    BlockSums sums() {
        if (wholeBlocks) {
            drawn.copy(map, observed);
        } else {
            drawn.gather(map, data.values(), origin());
        }
        return drawn;
    }

    BlockContrast fittedContrast() {
        contrast.fit(map);
        return contrast;
    }

    private double origin() {
        return data.values()[0];
    }
}
