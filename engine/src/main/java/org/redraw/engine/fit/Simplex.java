package org.redraw.engine.fit;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.math.Vectors;

/**
 * Minimises the check loss of a quantile. A corner is a fit through as many rows as it has coefficients. Each step lets
 * go of the row whose edge falls most steeply, and follows that edge past other rows until the loss would rise.
 */
final class Simplex {
    /** The quantile is lowered by this share, so that of equally good fits a low one is found from any start. */
    private static final double TILT = 1e-9;

    private static final double ROUNDING = 1e-12;

    /** A row that an edge moves by less than this share of its length would make a singular corner. */
    private static final double PARALLEL = 1e-10;

    private static final int STEPS_PER_COEFFICIENT = 500;

    /** In place of a row: the corner is still held at the start along this edge. */
    private static final int HELD = -1;

    private final ModelRows rows;
    private final double share;
    private final double[][] points;
    private final double[] lengths;

    /** Tiny and irregular, so that no more rows lie on a fit than have to. The solution is that of the true responses. */
    private final double[] jitter;

    private final double[] residuals;
    private final double[] speeds;
    private final int[] free;
    private final int[] corner;

    /** Each moves its own row of the corner by 1, and no other. */
    private final double[][] edges;

    /** The sum of the rows that are not in the corner, each times its score. */
    private final double[] pull;

    private final WeightedSelection crossings;
    private double[] weights = {};
    private double[] scores = {};
    private int freeCount;
    private double totalWeight;

    Simplex(ModelRows rows, double quantile) {
        this(
                rows,
                quantile * (1 - TILT),
                IntStream.range(0, rows.size())
                        .mapToObj(row -> rows.row(row, new double[rows.rank()]))
                        .toArray(double[][]::new),
                jitter(rows.response()));
    }

    /** Another thread's. */
    Simplex(Simplex other) {
        this(other.rows, other.share, other.points, other.jitter);
    }

    private Simplex(ModelRows rows, double share, double[][] points, double[] jitter) {
        this.rows = rows;
        this.share = share;
        this.points = points;
        this.jitter = jitter;
        this.lengths = Arrays.stream(points).mapToDouble(Vectors::length).toArray();
        this.residuals = new double[rows.size()];
        this.speeds = new double[rows.size()];
        this.free = new int[rows.size()];
        this.corner = new int[rows.rank()];
        this.edges = new double[rows.rank()][];
        this.pull = new double[rows.rank()];
        this.crossings = new WeightedSelection(rows.size());
    }

    private static double[] jitter(double[] response) {
        double[] sizes =
                Arrays.stream(response).map(Math::abs).filter(size -> size > 0).toArray();
        double size = 1e-11 * (sizes.length == 0 ? 1 : new Distribution(sizes).quantile(0.5));
        return new SplittableRandom(1).doubles(response.length, -size, size).toArray();
    }

    /**
     * Moves a fit to the solution, while only the first {@code near} rows of an order may change sides.
     *
     * @return false if that does not lead to the solution
     */
    boolean solve(int[] order, int near, IteratedFit fit) {
        begin(order, near, fit);
        for (int count = 0; count < STEPS_PER_COEFFICIENT * corner.length; count++) {
            rows.checkCancelled();
            int edge = steepest();
            if (edge < 0) {
                for (int held = 0; held < corner.length; held++) {
                    if (corner[held] == HELD && !follow(held, 1, 0)) {
                        follow(held, -1, 0);
                    }
                }
                finish(fit);
                return near == order.length || (!isSingular() && keepSides(order, near, fit));
            }
            int sign = fall(edge, 1) > fall(edge, -1) ? 1 : -1;
            if (!follow(edge, sign, fall(edge, sign))) {
                return false;
            }
        }
        return false;
    }

    private void begin(int[] order, int near, IteratedFit fit) {
        weights = fit.weights;
        scores = fit.scores;
        totalWeight = 0;
        double[] response = rows.response();
        for (int row = 0; row < residuals.length; row++) {
            residuals[row] = response[row] - fit.linear[row] + jitter[row];
            scores[row] = weights[row] * (residuals[row] > 0 ? share : share - 1);
            totalWeight += weights[row] * lengths[row];
        }
        rows.sum(scores, pull);
        freeCount = 0;
        for (int place = 0; place < near; place++) {
            free[freeCount] = order[place];
            freeCount += weights[order[place]] > 0 ? 1 : 0;
        }
        Arrays.fill(corner, HELD);
        Arrays.setAll(edges, axis -> Vectors.unit(edges.length, axis));
    }

    /** How fast the loss falls along an edge, in the direction that raises (1) or lowers (-1) the fit at its row. */
    private double fall(int edge, int sign) {
        double own = corner[edge] == HELD ? 0 : weights[corner[edge]] * (sign > 0 ? 1 - share : share);
        return sign * Vectors.dot(pull, edges[edge]) - own;
    }

    private double steepness(int edge) {
        return Math.max(fall(edge, 1), fall(edge, -1)) / Math.sqrt(Vectors.dot(edges[edge], edges[edge])) / totalWeight;
    }

    /** The edge to follow, or -1 at the solution. */
    private int steepest() {
        int best = -1;
        double most = ROUNDING / Math.sqrt(rows.size());
        for (int edge = 0; edge < edges.length; edge++) {
            double steepness = steepness(edge);
            if (steepness > most) {
                most = steepness;
                best = edge;
            }
        }
        return best;
    }

    /** Goes to the row at which the fall is used up, and returns false if there is none. */
    private boolean follow(int edge, int sign, double fall) {
        double least = PARALLEL * Vectors.length(edges[edge]);
        crossings.clear();
        for (int place = 0; place < freeCount; place++) {
            int row = free[place];
            double speed = sign * Vectors.dot(points[row], edges[edge]);
            speeds[row] = speed;
            if (speed * scores[row] > 0 && Math.abs(speed) > least * lengths[row]) {
                crossings.add(row, residuals[row] / speed, weights[row] * Math.abs(speed));
            }
        }
        int stop = crossings.reach(fall);
        if (stop < 0) {
            return false;
        }
        double distance = crossings.key(stop);
        for (int place = 0; place < freeCount; place++) {
            residuals[free[place]] -= distance * speeds[free[place]];
        }
        for (int place = 0; place < stop; place++) {
            putOnSide(crossings.item(place), scores[crossings.item(place)] < 0);
        }
        if (corner[edge] != HELD) {
            putOnSide(corner[edge], sign < 0);
        }
        enter(edge, crossings.item(stop));
        return true;
    }

    private void putOnSide(int row, boolean above) {
        setScore(row, weights[row] * (above ? share : share - 1));
    }

    private void setScore(int row, double score) {
        Vectors.add(pull, score - scores[row], points[row]);
        scores[row] = score;
    }

    private void enter(int edge, int row) {
        setScore(row, 0);
        corner[edge] = row;
        Vectors.scale(edges[edge], 1 / Vectors.dot(points[row], edges[edge]));
        for (int other = 0; other < edges.length; other++) {
            if (other != edge) {
                Vectors.add(edges[other], -Vectors.dot(points[row], edges[other]), edges[edge]);
            }
        }
    }

    /** Puts the fit through the corner's rows, whose scores are those that balance the others. */
    private void finish(IteratedFit fit) {
        // The second pass removes the rounding that the steps have left in the edges.
        for (int pass = 0; pass < 2; pass++) {
            for (int edge = 0; edge < edges.length; edge++) {
                int row = corner[edge];
                if (row != HELD) {
                    Vectors.add(
                            fit.coordinates,
                            rows.response()[row] - Vectors.dot(points[row], fit.coordinates),
                            edges[edge]);
                    scores[row] = -Vectors.dot(pull, edges[edge]);
                }
            }
        }
        fit.updateLinear();
    }

    private boolean keepSides(int[] order, int near, IteratedFit fit) {
        double[] response = rows.response();
        for (int place = near; place < order.length; place++) {
            int row = order[place];
            if (scores[row] * (response[row] - fit.linear[row]) < 0) {
                return false;
            }
        }
        return true;
    }

    boolean isSingular() {
        return Arrays.stream(corner).anyMatch(row -> row == HELD);
    }

    /** Whether an edge is level at the solution. */
    boolean hasRivals() {
        return IntStream.range(0, edges.length).anyMatch(edge -> steepness(edge) > -2 * TILT);
    }
}
