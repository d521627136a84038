package org.redraw.engine.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundingTest {
    @ParameterizedTest
    @CsvSource({
        "108.08333, 108.1",
        "1234567.8, 1234568",
        "0.30000000000000004, 0.3",
        "2.50001, 2.500",
        "-0.0, 0",
        "1.23456e-30, 1.235e-30",
        "0.999996, 0.999996",
        "NaN, ''",
        "-Infinity, -Infinity"
    })
    void aNumberAloneKeepsFourDigitsAndItsWholePart(double value, String shown) {
        assertThat(Rounding.plain().format(value)).isEqualTo(shown);
    }

    @Test
    void aProbabilityStaysOnItsSideOfALevel() {
        assertThat(Rounding.probability().format(0.0500004)).isEqualTo("0.0500004");
        assertThat(Rounding.probability().format(0.0499996)).isEqualTo("0.0499996");
        assertThat(Rounding.probability().format(0.05)).isEqualTo("0.05");
    }

    @Test
    void theEndsOfANarrowIntervalAreToldApart() {
        Rounding rounding = Rounding.among(0.01, 1e9 + 0.03123, 1e9 + 0.01123, 1e9 + 0.05123);

        assertThat(rounding.format(1e9 + 0.01123)).isEqualTo("1000000000.0112");
    }

    @Property(seed = "1", tries = 500)
    void whatIsShownIsCloseToTheNumber(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits * 0x9e3779b97f4a7c15L);
        Assume.that(Math.abs(value) > 1e-300 && Math.abs(value) < 1e300);

        assertThat(Double.parseDouble(Rounding.plain().format(value))).isCloseTo(value, withinPercentage(0.05));
    }
}
