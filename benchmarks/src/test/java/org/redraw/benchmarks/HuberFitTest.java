package org.redraw.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class HuberFitTest {
    @Test
    void theSlopeAndItsStandardErrorAgreeWithMass() {
        double[] x = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11};
        double[] y = {1.2, 1.9, 3.4, 30, 4.6, 6.3, 6.8, 8.5, -2, 9.7, 11.4};
        // coef(summary(MASS::rlm(y ~ x, acc = 1e-12, maxit = 200)))
        SlopeInterval fit = new HuberFit(x, y).interval();
        assertThat(fit.estimate()).isCloseTo(0.9725649, within(1e-7));
        assertThat(fit.standardError()).isCloseTo(0.05309208, within(1e-7));
    }
}
