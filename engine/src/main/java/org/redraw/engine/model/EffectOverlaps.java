package org.redraw.engine.model;

import java.util.Arrays;
import java.util.function.BiConsumer;
import org.redraw.engine.math.Buckets;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.sample.Units;

/**
 * How the units' pieces of a vector overlap with the absorbed effects, for vectors from which those are removed. A level
 * within one unit has no part in that, and a level that spans units has one number for each of them.
 */
public final class EffectOverlaps {
    /** The most units that get a matrix of all their pairs. */
    private static final int MOST_UNITS_TO_PAIR = 1000;

    private final LinearModel model;
    private final AbsorbedEffects effects;
    private final Units units;

    /** A cell is the rows that a first level has in one unit; -1 where that is all of them. */
    private final int[] cellOfRow;

    private final int[] unitOfCell;

    /** Each first level's first cell. */
    private final int[] starts;

    EffectOverlaps(LinearModel model, AbsorbedEffects effects, Units units) {
        this.model = model;
        this.effects = effects;
        this.units = units;
        this.cellOfRow = new int[model.size()];
        this.starts = new int[effects.factors().get(0).count() + 1];
        int[] owners = new int[model.size()];
        int[] latest = new int[units.count()];
        Arrays.fill(latest, -1);
        Buckets members = effects.members();
        int cells = 0;
        for (int level = 0; level + 1 < starts.length; level++) {
            int[] rows = members.of(level);
            boolean spans = Arrays.stream(rows).anyMatch(row -> units.unitOf(row) != units.unitOf(rows[0]));
            for (int row : rows) {
                int unit = units.unitOf(row);
                if (spans && latest[unit] < starts[level]) {
                    owners[cells] = unit;
                    latest[unit] = cells++;
                }
                cellOfRow[row] = spans ? latest[unit] : -1;
            }
            starts[level + 1] = cells;
        }
        this.unitOfCell = Arrays.copyOf(owners, cells);
    }

    static boolean canPair(Units units) {
        return units.count() <= MOST_UNITS_TO_PAIR;
    }

    public Pieces of(double[] vector) {
        return new Pieces(vector);
    }

    /** The coordinates of each unit's piece of one vector. */
    public final class Pieces {
        private final double[] cells = new double[unitOfCell.length];

        /** By axis of the further basis, and unit. */
        private final double[][] further = new double[effects.furtherRank()][units.count()];

        private Pieces(double[] vector) {
            double[][] sums = new double[units.count()][further.length == 0 ? 0 : effects.furtherLevels()];
            for (int row = 0; row < vector.length; row++) {
                if (cellOfRow[row] >= 0) {
                    cells[cellOfRow[row]] += model.root(row) * vector[row];
                }
                if (further.length > 0) {
                    effects.addToFurther(sums[units.unitOf(row)], row, vector[row]);
                }
            }
            for (int level = 0; level + 1 < starts.length; level++) {
                double scale = effects.scale(level);
                for (int cell = starts[level]; cell < starts[level + 1]; cell++) {
                    if (further.length > 0) {
                        effects.takeFromFurther(sums[unitOfCell[cell]], level, cells[cell]);
                    }
                    cells[cell] *= scale;
                }
            }
            for (int unit = 0; further.length > 0 && unit < sums.length; unit++) {
                double[] coordinates = effects.coordinates(sums[unit]);
                for (int axis = 0; axis < further.length; axis++) {
                    further[axis][unit] = coordinates[axis];
                }
            }
        }

        /** What the effects explain of each unit's piece, as a sum of squares. */
        double[] squares() {
            double[] squares = new double[units.count()];
            for (int cell = 0; cell < cells.length; cell++) {
                squares[unitOfCell[cell]] += cells[cell] * cells[cell];
            }
            for (double[] axis : further) {
                Arrays.setAll(squares, unit -> squares[unit] + axis[unit] * axis[unit]);
            }
            return squares;
        }

        /** The product of each unit's coordinates with each unit's of another vector. */
        double[][] products(Pieces other) {
            double[][] products = new double[units.count()][units.count()];
            double[] spread = new double[units.count()];
            for (int level = 0; level + 1 < starts.length; level++) {
                for (int cell = starts[level]; cell < starts[level + 1]; cell++) {
                    spread[unitOfCell[cell]] = other.cells[cell];
                }
                for (int cell = starts[level]; cell < starts[level + 1]; cell++) {
                    Vectors.add(products[unitOfCell[cell]], cells[cell], spread);
                }
                for (int cell = starts[level]; cell < starts[level + 1]; cell++) {
                    spread[unitOfCell[cell]] = 0;
                }
            }
            for (int axis = 0; axis < further.length; axis++) {
                for (int unit = 0; unit < products.length; unit++) {
                    Vectors.add(products[unit], further[axis][unit], other.further[axis]);
                }
            }
            return products;
        }

        /**
         * Takes a multiplier for each unit's piece of the errors, and subtracts from each unit's product of this vector with
         * them what the effects would fit. Threads may share it.
         */
        public BiConsumer<double[], double[]> refitter(Pieces errors) {
            if (!canPair(units) || units.count() > 2.0 * (further.length + (double) cells.length / units.count())) {
                return (multipliers, products) -> subtract(errors, multipliers, products);
            }
            double[][] matrix = errors.products(this);
            return (multipliers, products) -> {
                for (int unit = 0; unit < matrix.length; unit++) {
                    Vectors.add(products, -multipliers[unit], matrix[unit]);
                }
            };
        }

        private void subtract(Pieces errors, double[] multipliers, double[] products) {
            for (int level = 0; cells.length > 0 && level + 1 < starts.length; level++) {
                double coordinate = 0;
                for (int cell = starts[level]; cell < starts[level + 1]; cell++) {
                    coordinate += multipliers[unitOfCell[cell]] * errors.cells[cell];
                }
                for (int cell = starts[level]; cell < starts[level + 1]; cell++) {
                    products[unitOfCell[cell]] -= coordinate * cells[cell];
                }
            }
            for (int axis = 0; axis < further.length; axis++) {
                Vectors.add(products, -Vectors.dot(multipliers, errors.further[axis]), further[axis]);
            }
        }
    }
}
