package org.redraw.knime.dialog;

import org.knime.node.parameters.widget.number.NumberInputWidgetValidation;
import org.redraw.engine.option.Domain;
import org.redraw.engine.option.Option;

/** The range of an engine's option, for a number field to check as the user types. */
public final class Bounds {
    private Bounds() {}

    public abstract static class Min extends NumberInputWidgetValidation.MinValidation {
        private final Domain.Range range;

        protected Min(Option<?> option) {
            range = option.domain().range().orElseThrow();
        }

        @Override
        protected final double getMin() {
            return range.min();
        }

        @Override
        public final boolean isExclusive() {
            return !range.minIncluded();
        }
    }

    public abstract static class Max extends NumberInputWidgetValidation.MaxValidation {
        private final Domain.Range range;

        protected Max(Option<?> option) {
            range = option.domain().range().orElseThrow();
        }

        @Override
        protected final double getMax() {
            return range.max();
        }

        @Override
        public final boolean isExclusive() {
            return !range.maxIncluded();
        }
    }
}
