package org.redraw.engine.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.engine.choice.Alternative;

class EventsTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1, 2, 3, 4, 5, 6, 8, 12})
    void theIntervalOfFewEventsAmongManyTrialsCoversByEnumeration(double expected) {
        double trials = 1e9;
        double covers = 0;
        double chance = Math.exp(-expected);
        for (int count = 0; count < 60; count++) {
            Limits limits = new Events(count / trials, trials, trials)
                    .interval(new Tails(0.95, Alternative.TWO_SIDED))
                    .pieces()
                    .get(0);
            covers += limits.lower().value() <= expected
                            && expected <= limits.upper().value()
                    ? chance
                    : 0;
            chance *= expected / (count + 1);
        }
        assertThat(covers).isBetween(0.93, 0.99);
    }

    @Test
    void theExactEndIsClopperAndPearsons() {
        // R: binom.test(10, 10)$conf.int[1], which is 0.025^(1/10).
        assertThat(Events.exactLower(10, 10, 0.025)).isCloseTo(Math.pow(0.025, 0.1), within(1e-12));
    }
}
