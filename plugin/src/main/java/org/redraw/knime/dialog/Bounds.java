package org.redraw.knime.dialog;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation;
import org.redraw.engine.option.Domain;

/**
 * The limits that a number field checks as the user types. KNIME takes each as a class, so the one that equals the end
 * of an option's range is looked up here. Without one, the engine refuses the value when the dialog is applied.
 */
public final class Bounds {
    private Bounds() {}

    static Optional<Class<?>> lower(Domain.Range range) {
        return find(Min.class, bound -> bound.limit == range.min() && bound.included == range.minIncluded());
    }

    static Optional<Class<?>> upper(Domain.Range range) {
        return find(Max.class, bound -> bound.limit == range.max() && bound.included == range.maxIncluded());
    }

    private static <B> Optional<Class<?>> find(Class<B> side, Predicate<B> test) {
        return Stream.of(Bounds.class.getDeclaredClasses())
                .filter(type -> side.equals(type.getSuperclass()) && test.test(side.cast(Reflection.create(type))))
                .findAny();
    }

    private abstract static class Min extends NumberInputWidgetValidation.MinValidation {
        private final double limit;
        private final boolean included;

        Min(double limit, boolean included) {
            this.limit = limit;
            this.included = included;
        }

        @Override
        protected final double getMin() {
            return limit;
        }

        @Override
        public final boolean isExclusive() {
            return !included;
        }
    }

    private abstract static class Max extends NumberInputWidgetValidation.MaxValidation {
        private final double limit;
        private final boolean included;

        Max(double limit, boolean included) {
            this.limit = limit;
            this.included = included;
        }

        @Override
        protected final double getMax() {
            return limit;
        }

        @Override
        public final boolean isExclusive() {
            return !included;
        }
    }

    static final class From0 extends Min {
        From0() {
            super(0, true);
        }
    }

    static final class Above0 extends Min {
        Above0() {
            super(0, false);
        }
    }

    static final class FromATenThousandth extends Min {
        FromATenThousandth() {
            super(0.0001, true);
        }
    }

    /** For a percentage, so that a share typed in its place is marked as wrong. */
    public static final class Above1 extends Min {
        Above1() {
            super(1, false);
        }
    }

    static final class From1 extends Min {
        From1() {
            super(1, true);
        }
    }

    static final class From2 extends Min {
        From2() {
            super(2, true);
        }
    }

    static final class From10 extends Min {
        From10() {
            super(10, true);
        }
    }

    static final class BelowAHalf extends Max {
        BelowAHalf() {
            super(0.5, false);
        }
    }

    static final class Below1 extends Max {
        Below1() {
            super(1, false);
        }
    }

    static final class UpTo1 extends Max {
        UpTo1() {
            super(1, true);
        }
    }

    static final class UpTo2 extends Max {
        UpTo2() {
            super(2, true);
        }
    }

    static final class UpTo20 extends Max {
        UpTo20() {
            super(20, true);
        }
    }

    public static final class Below100 extends Max {
        Below100() {
            super(100, false);
        }
    }

    static final class UpTo10Thousand extends Max {
        UpTo10Thousand() {
            super(10_000, true);
        }
    }

    static final class UpTo100Thousand extends Max {
        UpTo100Thousand() {
            super(100_000, true);
        }
    }

    static final class UpTo20Million extends Max {
        UpTo20Million() {
            super(20_000_000, true);
        }
    }
}
