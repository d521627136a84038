package org.redraw.engine.replicates;

import org.redraw.engine.scheme.ClusterDeals;
import org.redraw.engine.scheme.Deal;
import org.redraw.engine.scheme.Deals;

/** Adds up the jackknife's variance from the changes that deleting each unit makes. */
public final class JackknifeSquares {
    private double count;
    private double mean;
    private double squares;

    /** Welford's update, which gives exactly 0 for equal changes. */
    private void add(double change, double copies) {
        double deviation = change - mean;
        count += copies;
        mean += copies / count * deviation;
        squares += copies * deviation * (change - mean);
    }

    /** Adds the entries of a hand, or of all at -1. A cluster's change is the sum of its rows' changes. */
    public JackknifeSquares add(Deals deals, Deal deal, int hand, double[] changes) {
        boolean tiled = changes.length > deals.places();
        for (int entry = 0; entry < deal.size(); entry++) {
            if (hand < 0 || deal.hand(entry) == hand) {
                int offset = tiled ? deal.hand(entry) * deals.places() : 0;
                double change = 0;
                for (int place = deals.start(deal.unit(entry)); place < deals.start(deal.unit(entry) + 1); place++) {
                    change += deals.weight(place) * changes[offset + place];
                }
                add(change, deal.copies(entry));
            }
        }
        return this;
    }

    /** Of single rows, in two passes without a division in either. */
    public static double ofRows(double[] changes) {
        double sum = 0;
        for (double change : changes) {
            sum += change - changes[0];
        }
        double mean = changes[0] + sum / changes.length;
        double squares = 0;
        for (double change : changes) {
            squares += (change - mean) * (change - mean);
        }
        return squares * (changes.length - 1) / changes.length;
    }

    /** Summed changes leave out that the other units weigh more once a cluster is gone. */
    public double variance(Deals deals) {
        return deals instanceof ClusterDeals ? squares * count / (count - 1) : squares * (count - 1) / count;
    }
}
