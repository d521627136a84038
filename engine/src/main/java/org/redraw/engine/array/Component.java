package org.redraw.engine.array;

import java.util.List;
import java.util.function.Supplier;
import org.redraw.engine.run.Notes;

/** A variance component, or its share of the whole variance, as the analysis of variance estimates it. */
enum Component implements ArrayEstimand {
    BETWEEN("between-block variance", Source.ROWS, false),
    WITHIN("within-block variance", Source.RESIDUAL, false),
    BLOCK_SHARE("intraclass correlation", Source.ROWS, true),
    ROW("row variance", Source.ROWS, false),
    COLUMN("column variance", Source.COLUMNS, false),
    RESIDUAL("residual variance", Source.RESIDUAL, false),
    ROW_SHARE("row intraclass correlation", Source.ROWS, true),
    COLUMN_SHARE("column intraclass correlation", Source.COLUMNS, true),
    ROW_CONSISTENCY("row intraclass correlation (consistency)", Source.ROWS, true),
    COLUMN_CONSISTENCY("column intraclass correlation (consistency)", Source.COLUMNS, true);

    static final List<Component> ONE_WAY = List.of(BETWEEN, WITHIN, BLOCK_SHARE);
    static final List<Component> TWO_WAY = List.of(ROW, COLUMN, RESIDUAL, ROW_SHARE, COLUMN_SHARE);

    static final List<Component> OF_CONSISTENCY = List.of(ROW_CONSISTENCY, COLUMN_CONSISTENCY);

    enum Source {
        ROWS,
        COLUMNS,
        RESIDUAL
    }

    private final String label;
    private final Source source;
    private final boolean share;

    Component(String label, Source source, boolean share) {
        this.label = label;
        this.source = source;
        this.share = share;
    }

    Source source() {
        return source;
    }

    boolean isShare() {
        return share;
    }

    /** Whether it is the variance of the blocks', rows' or columns' effects. */
    boolean isBetweenUnits() {
        return !share && source != Source.RESIDUAL;
    }

    double of(Components variances) {
        return selector().dot(variances) / (share ? whole().dot(variances) : 1);
    }

    /** How the quantity changes with each variance. */
    Components gradient(Components variances) {
        return share ? selector().plus(whole().times(-of(variances))).times(1 / whole().dot(variances)) : selector();
    }

    /** The variances that a share is of. Consistency forgives the other side its differences in level. */
    private Components whole() {
        return OF_CONSISTENCY.contains(this) ? selector().plus(new Components(0, 0, 1)) : new Components(1, 1, 1);
    }

    /** Says which of the intraclass correlations a share is, in Shrout and Fleiss' numbering. */
    void remarkOnKind(Notes notes) {
        String raters = source == Source.ROWS ? "columns" : "rows";
        if (this == BLOCK_SHARE) {
            notes.remark("This is ICC(1,1): the agreement of single values of one block.");
        } else if (OF_CONSISTENCY.contains(this)) {
            notes.remark("This is ICC(3,1): the consistency of single " + raters + ", whose levels may differ.");
        } else if (share) {
            notes.remark("This is ICC(2,1): the absolute agreement of single " + raters
                    + ". The statistic 'icc-consistency' lets their levels differ.");
        }
    }

    private Components selector() {
        return switch (source) {
            case ROWS -> new Components(1, 0, 0);
            case COLUMNS -> new Components(0, 1, 0);
            case RESIDUAL -> new Components(0, 0, 1);
        };
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public Supplier<Reading> bind(ArraySample sample, boolean withVariance) {
        return () -> sample.component(this);
    }

    @Override
    public double tolerance(Observations data) {
        // A variance errs by the values' error times their sd, which is at least the range over the root of 2n.
        double variance = 4 * data.roundingError() * data.range();
        return share ? variance / data.range() / data.range() * Math.sqrt(2.0 * data.size()) : variance;
    }

    @Override
    public String whyUndefined() {
        String design = ONE_WAY.contains(this)
                ? "a block with two values"
                : "a row with values in two columns, and a column with values in two rows";
        return "The " + label + " is undefined: it needs " + design + (share ? ", and values that differ." : ".");
    }

    @Override
    public boolean isLinear() {
        return false;
    }

    /** An interval that is cut at 0 would leave a negative estimate outside it. */
    @Override
    public double lowest(double estimate) {
        return estimate >= 0 ? 0 : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double highest() {
        return share ? 1 : Double.POSITIVE_INFINITY;
    }
}
