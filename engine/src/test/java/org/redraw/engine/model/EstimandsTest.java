package org.redraw.engine.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.redraw.engine.testing.Runs.settings;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.table;
import static org.redraw.engine.testing.Tables.values;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redraw.engine.Analysis;
import org.redraw.engine.InputException;
import org.redraw.engine.regression.Regressions;
import org.redraw.engine.regressionjackknife.RegressionJackknife;

class EstimandsTest {
    /** y = 2 + 3 x - 5 z exactly. */
    private static final LinearModel MODEL = Models.fit(
            table(numbers("x", 0, 1, 0, 1, 2), numbers("net z", 0, 0, 1, 1, 1), numbers("y", 2, 5, -3, 0, 3)), "y");

    private static Estimand stated(String formula) {
        return new Estimands(MODEL.namedCoefficients(), List.of(formula))
                .defined()
                .get(3);
    }

    @ParameterizedTest
    @CsvSource({
        "b1-b2, 8, 0, 1, -1, contrast",
        "2*(x + [net z])/4 - 1, -2, 0, 0.5, 0.5, contrast",
        "(Intercept) + 2^3*b1 * log(exp(1)), 26, 1, 8, 0, contrast",
        "-b1/(2*b2), 0.3, 0, 0.1, 0.06, ratio",
        "100 * (b1/b0 - 1), 50, -75, 50, 0, ratio",
        "-b1^2, -9, 0, -6, 0, other",
        "b2^2 / b0, 12.5, -6.25, 0, -5, other",
        "sqrt(3*b1) - 1e-1 - .9, 2, 0, 0.5, 0, other",
        "exp(log(b1) + log(b0)), 6, 3, 2, 0, other",
        "b1^b0, 9, 9.887510598, 6, 0, other",
    })
    void aFormulaHasItsValueGradientAndKind(
            String formula, double value, double d0, double d1, double d2, String kind) {
        Estimand target = stated(formula);
        assertThat(target.estimate()).isCloseTo(value, within(1e-9));
        assertThat(target.gradient()).containsExactly(values(d0, d1, d2), within(1e-8));
        assertThat(target.isLinear() ? "contrast" : target.fieller(MODEL).isPresent() ? "ratio" : "other")
                .isEqualTo(kind);
    }

    @Test
    void aFormulaWithoutAValueOrASlopeIsMissingWithItsReason() {
        assertThat(new Estimands(MODEL.namedCoefficients(), List.of("log(b2)", "b1-b1", "b1/0", "b7")).missing())
                .extracting(Estimands.Missing::reason)
                .zipSatisfy(
                        List.of("no finite value", "does not change", "no finite value", "no coefficient 'b7'"),
                        (reason, expected) -> assertThat(reason).contains(expected));
    }

    @ParameterizedTest
    @CsvSource({
        "b1+, at its end",
        "(b1, ')'",
        "2b1, character 2",
        "sin(b1), only functions",
        "[speed, ']'",
        "b2, no coefficient",
        "Speed, [speed]",
        "1+2, names no"
    })
    void aBadFormulaIsRefusedBeforeAnyRowIsRead(String formula, String message) {
        Analysis analysis = new RegressionJackknife();
        assertThatThrownBy(() -> analysis.plan(
                        Regressions.CARS.spec(), settings(analysis, "response=dist functions=" + formula)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
