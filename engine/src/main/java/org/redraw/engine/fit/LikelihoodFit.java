package org.redraw.engine.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.redraw.engine.choice.ModelType;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.Refit;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.Units;

/**
 * Logistic and Poisson regression by Newton's method, with Firth's penalty if that is asked for.
 *
 * <p>A step along which no row's likelihood ever falls proves separation. The rows that it moves are then set aside as
 * predicted perfectly, and the others are fitted on.
 */
public final class LikelihoodFit extends SmoothFit {
    private static final int MOST_STEPS = 500;
    private static final int MOST_HALVINGS = 60;

    /** The search ends with a step that moves no linear predictor by more. Newton's next would be about its square. */
    private static final double PRECISE = 1e-8;

    private static final double PRECISE_FOR_A_REFIT = 2e-3;

    /** Firth's steps shrink by a constant factor only. */
    private static final double PRECISE_WITH_PENALTY = 1e-5;

    /** Up to this move, the curvature changes so little that the loss is sure to fall. */
    private static final double SAFE_MOVE = 1;

    /** Borrowed steps go on while each is at most this share of the one before. */
    private static final double SLOWEST_SHRINKING = 0.2;

    /** The last is at most this share of the first. */
    private static final double SHARE_OF_THE_WAY = 0.02;

    /** Up to this move, seven terms of the exponential's series have seven digits. */
    private static final double SHORT_MOVE = 0.45;

    /** For each coefficient. */
    private static final int PROBED_ROWS = 20;

    /** A row with less variance is predicted perfectly. */
    private static final double CERTAIN = 1e-11;

    /** A row counts as unmoved below this share of the largest move, and as separated above the next. */
    private static final double UNMOVED = 1e-7;

    private static final double MOVED = 1e-3;

    /** How far a separated row is moved on. */
    private static final double FAR = 40;

    private final @Nullable LikelihoodFit start;
    private final double[] step;
    private final double[] moves;
    private final double[] means;

    private double totalWeight;
    private double totalSlope;
    private final List<double[]> escapes = new ArrayList<>();
    private final Refit remainingRows;
    private final double[] allWeights;

    /** The first {@link #liveCount} are the rows of some weight.  */
    private final int[] live;

    private int liveCount;
    private double @Nullable [] held;
    private int separatedRows;

    /** Whether the curvature is that of a few rows only. */
    private boolean isProbed;

    LikelihoodFit(FitMethod method, ModelRows rows, @Nullable LikelihoodFit start) {
        super(method, rows);
        this.start = start;
        this.step = new double[rows.rank()];
        this.moves = new double[rows.size()];

        this.means = new double[rows.size()];
        this.live = new int[rows.size()];
        this.allWeights = new double[rows.size()];
        this.remainingRows = rows.newRefit();
    }

    @Override
    LikelihoodFit newFit() {
        return new LikelihoodFit(method, rows, this);
    }

    @Override
    FitState search() {
        FitState state = find();
        totalSlope = Vectors.dot(bends, rows.ones());
        return state;
    }

    private FitState find() {
        escapes.clear();
        separatedRows = 0;
        isProbed = false;
        totalWeight = Vectors.dot(weights, rows.ones());
        listLiveRows();
        if (start == null || !start.isRegular()) {
            startCold();
        } else if (borrowFrom(start) && !precise) {
            return FitState.CONVERGED;
        }
        double precision = method.firth() ? PRECISE_WITH_PENALTY : PRECISE_FOR_A_REFIT;
        if (!iterate(start == null || precise ? PRECISE : precision)) {
            return FitState.NOT_CONVERGED;
        }
        if (!method.firth() && curvature.mayBeSingular()) {
            setAsideCertainRows();
        }
        if (escapes.isEmpty()) {
            return FitState.CONVERGED;
        }
        // A lone far row can pass for separated, but then the others still determine every coefficient.
        boolean open = leavesOpen(remainingRows);
        System.arraycopy(allWeights, 0, weights, 0, weights.length);
        if (!open) {
            escapes.clear();
            separatedRows = 0;
        }
        return open ? FitState.SEPARATED : FitState.CONVERGED;
    }

    private void listLiveRows() {
        int count = 0;
        for (int row = 0; row < weights.length; row++) {
            live[count] = row;
            count += RowSquares.oneIfPositive(weights[row]);
        }
        liveCount = count;
        Arrays.fill(scores, 0);
        Arrays.fill(bends, 0);
    }

    /** From even chances, or from the counts drawn halfway to their mean. */
    private void startCold() {
        Arrays.fill(coordinates, 0);
        double mean = Vectors.dot(weights, rows.response()) / totalWeight;
        if (method.type() == ModelType.POISSON && mean > 0) {
            for (int row = 0; row < weights.length; row++) {
                double guess = (rows.response()[row] + mean) / 2;
                bends[row] = weights[row] * guess;
                scores[row] = bends[row] * (Math.log(guess) - rows.offsets()[row]);
            }
            curvature.set(bends);
            rows.sum(scores, coordinates);
            curvature.solve(coordinates);
        }
        updateLinear();
    }

    /** Takes steps with the curvature of the fit to all rows, which costs nothing. Returns whether they are enough. */
    private boolean borrowFrom(LikelihoodFit first) {
        System.arraycopy(first.coordinates, 0, coordinates, 0, coordinates.length);
        System.arraycopy(first.linear, 0, linear, 0, linear.length);
        if (method.firth()) {
            return false;
        }
        Vectors.multiply(multiplicities(), first.scores, scores);
        double largest = propose(first.curvature);
        double enough = Math.min(PRECISE_FOR_A_REFIT, SHARE_OF_THE_WAY * largest);
        System.arraycopy(first.means, 0, means, 0, means.length);
        for (double limit = 2 * SAFE_MOVE; largest < limit; ) {
            advance(1);
            if (largest < SHORT_MOVE) {
                followMeans();
            } else {
                differentiate();
            }
            if (largest < enough) {
                return isPlainlyRegular();
            }
            limit = SLOWEST_SHRINKING * largest;
            largest = propose(first.curvature);
        }
        return false;
    }

    /** Whether a few of the rows determine every coefficient already. Borrowed steps would not notice a missing level. */
    private boolean isPlainlyRegular() {
        Arrays.fill(moves, 0);
        int stride = 1 + liveCount / (PROBED_ROWS * rows.rank());
        for (int place = 0; place < liveCount; place += stride) {
            moves[live[place]] = bends[live[place]];
        }
        curvature.set(moves);
        isProbed = !curvature.mayBeSingular();
        return isProbed;
    }

    @Override
    public ToDoubleFunction<double[]> sandwich(Units units) {
        if (isProbed) {
            curvature.set(bends);
            isProbed = false;
        }
        return super.sandwich(units);
    }

    /** A row may have been carried so far that it moves no more, before any step showed that it is separated. */
    private void setAsideCertainRows() {
        double least =
                CERTAIN * (method.type() == ModelType.LOGISTIC ? 1 : Vectors.dot(bends, rows.ones()) / totalWeight);
        int[] certain = Arrays.stream(live, 0, liveCount)
                .filter(row ->
                        method.slope(means[row]) < least && Math.abs(rows.response()[row] - means[row]) < 2 * least)
                .toArray();
        if (certain.length > 0) {
            addEscape(coordinates);
            Arrays.stream(certain).forEach(row -> weights[row] = 0);
            separatedRows += certain.length;
        }
    }

    private void addEscape(double[] direction) {
        if (escapes.isEmpty()) {
            System.arraycopy(weights, 0, allWeights, 0, weights.length);
        }
        escapes.add(direction.clone());
    }

    private boolean iterate(double precision) {
        for (int count = 0; count < MOST_STEPS; count++) {
            rows.checkCancelled();
            differentiate();
            curvature.set(bends);
            if (method.firth()) {
                penalize();
            }
            double largest = propose(curvature);
            if (largest <= precision) {
                advance(1);
                // Firth's scores hold the penalty, and his last step is too short to matter.
                if (!method.firth()) {
                    followMeans();
                }
                return true;
            }
            if (!method.firth() && isEscape(largest)) {
                setAside(largest);
            } else if (largest <= SAFE_MOVE) {
                advance(1);
            } else if (!descend()) {
                return false;
            }
        }
        return false;
    }

    private void differentiate() {
        for (int place = 0; place < liveCount; place++) {
            setMean(live[place], method.mean(linear[live[place]]));
        }
    }

    private void setMean(int row, double mean) {
        means[row] = mean;
        scores[row] = weights[row] * (rows.response()[row] - mean);
        bends[row] = weights[row] * method.slope(mean);
    }

    /** The same after a short move, from the means before it. */
    private void followMeans() {
        double saturation = method.type() == ModelType.LOGISTIC ? 1 : 0;
        for (int place = 0; place < liveCount; place++) {
            int row = live[place];
            double x = moves[row];
            double square = x * x;
            double high = 1 / 24.0 + x * (1 / 120.0) + square * (1 / 720.0 + x * (1 / 5040.0));
            double rise = means[row] * (x + square * (0.5 + x * (1 / 6.0) + square * high));
            setMean(row, (means[row] + rise) / (1 + saturation * rise));
        }
    }

    /** The sum of {@link #weightedSlopes}. */
    double totalSlope() {
        return totalSlope;
    }

    /** Each row's weight times the slope of its mean. */
    double[] weightedSlopes() {
        return bends;
    }

    double totalWeight() {
        return totalWeight;
    }

    /** Of the rows that have some weight. */
    double[] means() {
        return means;
    }

    /** Firth's penalty acts as if each row had half its leverage of further successes, and as many failures. */
    private void penalize() {
        boolean logistic = method.type() == ModelType.LOGISTIC;
        for (int row = 0; row < linear.length; row++) {
            if (weights[row] > 0) {
                double leverage = bends[row] * curvature.inverseForm(rows.row(row, step));
                scores[row] += leverage * (logistic ? 0.5 - means[row] : 0.5);
                moves[row] = bends[row] * (logistic ? 1 + leverage / weights[row] : 1);
            } else {
                moves[row] = 0;
            }
        }
        curvature.set(moves);
    }

    /** Finds Newton's step, and returns the most that it moves a row of some weight. */
    private double propose(Curvature second) {
        rows.sum(scores, step);
        second.solve(step);
        if (held != null) {
            double[] along = held.clone();
            second.solve(along);
            Vectors.add(step, -Vectors.dot(held, step) / Vectors.dot(held, along), along);
        }
        rows.times(step, moves);
        double largest = 0;
        for (int place = 0; place < liveCount; place++) {
            double size = Math.abs(moves[live[place]]);
            if (!(size <= largest)) {
                largest = size;
            }
        }
        return largest;
    }

    private void advance(double share) {
        Vectors.add(coordinates, share, step);
        Vectors.add(linear, share, moves);
    }

    /** Takes as much of a long step as lowers the loss. */
    private boolean descend() {
        double before = loss();
        double share = 1;
        advance(share);
        for (int count = 0; count < MOST_HALVINGS; count++) {
            if (loss() <= before + 1e-12 * Math.abs(before)) {
                return true;
            }
            share /= 2;
            advance(-share);
        }
        return false;
    }

    /** The negative logarithm of the likelihood, with the penalty, up to a constant. */
    private double loss() {
        boolean logistic = method.type() == ModelType.LOGISTIC;
        double loss = 0;
        for (int row = 0; row < linear.length; row++) {
            if (weights[row] > 0) {
                double value = linear[row];
                double cumulant =
                        logistic ? Math.max(value, 0) + Math.log1p(Math.exp(-Math.abs(value))) : Math.exp(value);
                loss += weights[row] * (cumulant - rows.response()[row] * value);
            }
        }
        if (method.firth()) {
            differentiate();
            curvature.set(bends);
            loss -= curvature.logDeterminant() / 2;
        }
        return loss;
    }

    private boolean isEscape(double largest) {
        for (int row = 0; row < moves.length; row++) {
            if (weights[row] > 0 && !(gain(row) >= -UNMOVED * largest)) {
                return false;
            }
        }
        return true;
    }

    /** A row's move, counted as positive if its likelihood would rise without end along it. */
    private double gain(int row) {
        if (rows.response()[row] == 0) {
            return -moves[row];
        }
        return method.type() == ModelType.LOGISTIC ? moves[row] : -Math.abs(moves[row]);
    }

    /** Follows the escape until its rows' chances are 0 or 1 to within rounding, and leaves them out from then on. */
    private void setAside(double largest) {
        addEscape(step);
        double slowest = largest;
        for (int row = 0; row < moves.length; row++) {
            if (weights[row] > 0 && gain(row) > MOVED * largest) {
                slowest = Math.min(slowest, gain(row));
                weights[row] = 0;
                separatedRows++;
            }
        }
        advance(FAR / slowest);
        listLiveRows();
    }

    /** How many rows are predicted perfectly. */
    public int separatedRows() {
        return separatedRows;
    }

    @Override
    public double value(double[] contrast) {
        double value = super.value(contrast);
        if (escapes.isEmpty() || Double.isNaN(value) || remainingRows.determines(contrast)) {
            return value;
        }
        // An earlier escape outruns every later one.
        double[] direction = rows.model().direction(contrast);
        for (double[] escape : escapes) {
            double speed = Vectors.dot(direction, escape);
            if (Math.abs(speed) > 100 * UNMOVED * Vectors.length(direction) * Vectors.length(escape)) {
                return speed * Double.POSITIVE_INFINITY;
            }
        }
        return Double.NaN;
    }

    /** A link gives the rows a variance even where they lie on the fit. */
    @Override
    void requireSpread() {
        if (separatedRows == rows.size()) {
            throw new UndefinedException("Every row is separated.");
        }
    }

    /** A copy of the fit to all rows, in which {@link #hold} sets this combination of the coefficients. */
    public LikelihoodFit holding(double[] contrast) {
        LikelihoodFit copy = newFit();
        copy.held = rows.model().direction(contrast);
        copy.totalWeight = totalWeight;
        return copy;
    }

    private void startAt(LikelihoodFit other) {
        System.arraycopy(other.coordinates, 0, coordinates, 0, coordinates.length);
        System.arraycopy(rows.weights(), 0, weights, 0, weights.length);
        updateLinear();
        if (!method.firth()) {
            // Separated rows stay out.
            Arrays.setAll(weights, row -> other.escapes.isEmpty() || other.bends[row] > 0 ? weights[row] : 0);
        }
        listLiveRows();
    }

    /**
     * Moves the held combination to this distance from its estimate, and fits the rest.
     *
     * @return twice the fall of the likelihood's logarithm; NaN if the fit fails
     */
    public double hold(double distance) {
        LikelihoodFit first = Objects.requireNonNull(start);
        double[] direction = Objects.requireNonNull(held);
        startAt(first);
        double least = loss();
        double[] along = direction.clone();
        first.curvature.solve(along);
        Vectors.add(coordinates, distance / Vectors.dot(direction, along), along);
        updateLinear();
        boolean converged = iterate(PRECISE_WITH_PENALTY);
        double deviance = converged ? Math.max(0, 2 * (loss() - least)) : Double.NaN;
        System.arraycopy(rows.weights(), 0, weights, 0, weights.length);
        escapes.clear();
        totalSlope = Vectors.dot(bends, rows.ones());
        rows.model().toCoefficients(coordinates, coefficients());
        return deviance;
    }
}
