package org.redraw.engine.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigitsTest {
    @ParameterizedTest
    @CsvSource({
        "108.0833,      56.6667,       230.844,       108 57 231",
        "-0.494,        -0.98333,      -0.0049,       -0.49 -0.98 -0.005",
        "0.9973,        0.9712,        0.99996,       0.9973 0.9712 0.99996",
        "1000000.01234, 1000000.01011, 1000000.01456, 1000000.0123 1000000.0101 1000000.0146",
        "1.2345e-30,    1.1e-30,       1.3811e-30,    1.23e-30 1.1e-30 1.38e-30",
        "1.2345e30,     1.1e30,        1.3811e30,     1.23e30 1.1e30 1.38e30",
        "20.9333,       -1e-9,         41,            21 0 41",
        "5.12345,       5.12345,       5.12345,       5.12 5.12 5.12"
    })
    void anEstimateStopsAtTheSecondDigitOfItsUncertainty(double estimate, double lower, double upper, String shown) {
        Digits digits = Digits.of(estimate, Double.NaN, lower, upper);

        assertThat(digits.format(estimate) + " " + digits.format(lower) + " " + digits.format(upper))
                .isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource({
        "0.04832, 0.05, p = 0.048",
        "0.04996, 0.05, p = 0.04996",
        "0.05004, 0.05, p = 0.05004",
        "0.05,    0.05, p = 0.05",
        "0.2003,  0.2,  p = 0.2003",
        "0.9996,  0.05, p = 0.9996",
        "1,       0.05, p = 1",
        "0.0001,  0.05, p = 0.0001",
        "0,       0.05, p < 0.0001",
        "0.00005, 1e-5, p = 0.00005"
    })
    void aPValueStaysOnItsSideOfTheLevel(double p, double size, String shown) {
        assertThat(Digits.pValue(p, size)).isEqualTo(shown);
    }

    @Property(tries = 500, seed = "1")
    void roundingKeepsTheOrderOfTheEndsTheEstimateAndTheNullValue(@ForAll long seed) {
        Random random = new Random(seed);
        double unit = Math.pow(10, random.nextInt(60) - 30);
        double estimate = unit * random.nextGaussian() * Math.pow(10, random.nextInt(7) - 2);
        double below = unit * (0.1 + random.nextDouble());
        double lower = estimate - below;
        double upper = estimate + unit * (0.1 + 10 * random.nextDouble());
        double nullValue = lower + unit * (random.nextBoolean() ? 1e-4 : -1e-4);
        Digits digits = Digits.of(estimate, nullValue, lower, upper);

        double shownLower = Double.parseDouble(digits.format(lower));

        assertThat(Double.parseDouble(digits.format(estimate)))
                .isStrictlyBetween(shownLower, Double.parseDouble(digits.format(upper)));
        assertThat(shownLower).isCloseTo(lower, within(below / 19));
        assertThat(Math.signum(shownLower - nullValue)).isEqualTo(Math.signum(lower - nullValue));
        assertThat(Math.signum(shownLower)).isEqualTo(Math.signum(lower));
    }
}
