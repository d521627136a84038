package org.redraw.engine.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.redraw.engine.math.Vectors;

/** A model's basis by columns, for refitting other errors to the same predictors in long loops that the JIT vectorises. */
public final class FixedDesign {
    private final LinearModel model;
    private final double[][] basis;
    private final ChunkedColumns chunked;
    private final double[][] rowWeights;

    public FixedDesign(LinearModel model) {
        this.model = model;
        this.basis = model.basisColumns();
        this.chunked = new ChunkedColumns(basis, model.size());
        this.rowWeights = IntStream.range(0, model.rank())
                .mapToObj(index -> model.rowWeights(Vectors.unit(model.rank(), index)))
                .toArray(double[][]::new);
    }

    public Worker newWorker() {
        return new Worker();
    }

    /** One thread's fit of one vector of errors. */
    public final class Worker {
        private final double[] errors = new double[model.size()];
        private final double[] combined = new double[model.size()];
        private final double[] coordinates = new double[model.rank()];
        private final double[] change = new double[model.rank()];
        private final ChunkedColumns.Worker products = chunked.newWorker();
        private boolean projected;

        /** To be filled before each {@link #fit}. */
        public double[] errors() {
            return errors;
        }

        /** The coefficients of the errors. */
        public double[] fit() {
            products.dots(errors, coordinates);
            model.toCoefficients(coordinates, change);
            projected = false;
            return change;
        }

        public double[] coordinates() {
            return coordinates;
        }

        /** Overwrites the errors. */
        public double[] residuals() {
            if (!projected) {
                model.effects().ifPresent(effects -> effects.remove(errors));
                for (int axis = 0; axis < basis.length; axis++) {
                    Vectors.add(errors, -coordinates[axis], basis[axis]);
                }
                projected = true;
            }
            return errors;
        }

        /** As {@link LinearModel#rowWeights}, but at no cost for a single coefficient. Do not change the array. */
        public double[] rowWeights(double[] contrast) {
            int only = -1;
            int terms = 0;
            for (int index = 0; index < contrast.length; index++) {
                only = contrast[index] == 1 ? index : only;
                terms += contrast[index] == 0 ? 0 : 1;
            }
            if (terms == 1 && only >= 0) {
                return rowWeights[only];
            }
            Arrays.fill(combined, 0);
            for (int index = 0; index < contrast.length; index++) {
                if (contrast[index] != 0) {
                    Vectors.add(combined, contrast[index], rowWeights[index]);
                }
            }
            return combined;
        }
    }
}
