package org.redraw.engine.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.redraw.engine.choice.ResidualScale;
import org.redraw.engine.math.Buckets;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.Units;

/**
 * Errors that may be dependent within the clusters of either of two columns, such as firms and years. A variance is that
 * by the one plus that by the other, less that by their cells, which both hold. That can fall short of either part, or
 * below 0, so intervals take the largest of the three.
 */
public final class TwoWayClusters {
    private final LinearModel model;
    private final List<Levels> ways;
    private final Units cells;

    public TwoWayClusters(LinearModel model, Levels first, Levels second) {
        this.model = model;
        this.ways = first.count() <= second.count() ? List.of(first, second) : List.of(second, first);
        if (fewer().count() < 2) {
            throw new UndefinedException("All rows are in one cluster of '" + fewer().name()
                    + "', which shows no variation between clusters. Cluster by the other column alone.");
        }
        int[] cellOfRow = new int[model.size()];
        int[] latest = new int[fewer().count()];
        Arrays.fill(latest, -1);
        Buckets members = more().units().members();
        int count = 0;
        for (int cluster = 0; cluster < more().count(); cluster++) {
            int start = count;
            for (int row : members.of(cluster)) {
                int other = fewer().units().unitOf(row);
                latest[other] = latest[other] < start ? count++ : latest[other];
                cellOfRow[row] = latest[other];
            }
        }
        this.cells = Units.ofClusters(cellOfRow);
    }

    /** The way with fewer clusters, and then the other. */
    public List<Levels> ways() {
        return ways;
    }

    public Levels fewer() {
        return ways.get(0);
    }

    public Levels more() {
        return ways.get(1);
    }

    /** As a sentence names them. */
    public String describe() {
        return ways.stream()
                .map(way -> "the " + way.count() + " clusters of '" + way.name() + "'")
                .collect(Collectors.joining(" and within "));
    }

    public Levels wayOf(Sandwich term) {
        return term.units().equals(fewer().units()) ? fewer() : more();
    }

    public static double variance(double byOne, double byOther, double byCells) {
        return Math.max(byOne + byOther - byCells, Math.max(byOne, byOther));
    }

    /** That of the way which leaves the term fewer degrees of freedom, stretched to the variance of both. */
    public Sandwich sandwich(double[] contrast) {
        Sandwich one = new Sandwich(model, fewer().units(), contrast);
        Sandwich other = new Sandwich(model, more().units(), contrast);
        double[] influences = one.influences();
        double[] byCells = cells.sums(row -> influences[row] * model.stretch(row, ResidualScale.LEVERAGE));
        Sandwich thinner = one.degreesOfFreedom() <= other.degreesOfFreedom() ? one : other;
        thinner.stretchTo(Math.sqrt(variance(
                Math.pow(one.standardError(), 2), Math.pow(other.standardError(), 2), Vectors.dot(byCells, byCells))));
        return thinner;
    }

    /** A term's pulls by each way and by the cells, from the raw residuals. */
    public Pulls pulls(double[] contrast) {
        double[] influences = model.rowWeights(contrast);
        Vectors.multiply(influences, model.residuals(), influences);
        return new Pulls(Stream.of(fewer().units(), more().units(), cells)
                .map(units -> units.sums(row -> influences[row]))
                .toList());
    }

    /** By the way with fewer clusters, by the other, and by the cells. */
    public record Pulls(List<double[]> parts) {
        private double product(Pulls other, int part) {
            return Vectors.dot(parts.get(part), other.parts.get(part));
        }

        /** With the factor G / (G - 1). */
        private double corrected(Pulls other, int part) {
            return product(other, part) * parts.get(part).length / (parts.get(part).length - 1);
        }

        public double variance() {
            return TwoWayClusters.variance(product(this, 0), product(this, 1), product(this, 2));
        }

        public double covariance(Pulls other) {
            return product(other, 0) + product(other, 1) - product(other, 2);
        }

        public double covarianceByCells(Pulls other) {
            return corrected(other, 2);
        }

        /** The three parts as R's vcovCL adds them up, which may be negative. */
        public double correctedSum() {
            return corrected(this, 0) + corrected(this, 1) - corrected(this, 2);
        }
    }
}
