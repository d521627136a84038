package org.redraw.engine.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redraw.engine.choice.Alternative;

class MultiplicityTest {
    // R: 2 * pnorm(-qtukey(level, samples, Inf) / sqrt(2))
    @ParameterizedTest
    @CsvSource({"3, 0.95, 0.0190935", "10, 0.95, 0.00155786", "100, 0.99, 2.70498e-06", "4, 0.5, 0.161848"})
    void allPairsFollowTukeysRange(int samples, double level, double single) {
        Multiplicity pairs = Multiplicity.ofPairs(samples, Alternative.TWO_SIDED);
        Tails each = pairs.tails(new Tails(level, Alternative.TWO_SIDED));

        assertThat(1 - each.level()).isCloseTo(single, withinPercentage(0.01));
        assertThat(pairs.adjust(1 - each.level())).isCloseTo(1 - level, withinPercentage(1e-6));
    }

    @Test
    void otherFamiliesFollowSidakOrBonferroni() {
        assertThat(Multiplicity.of(3, Alternative.TWO_SIDED).adjust(0.1)).isCloseTo(0.271, withinPercentage(1e-10));
        assertThat(Multiplicity.ofPairs(4, Alternative.LESS)
                        .tails(new Tails(0.94, Alternative.LESS))
                        .level())
                .isCloseTo(0.99, withinPercentage(1e-10));
    }

    @Test
    void aTinyPValueCostsAsMuchAsUnderBonferroni() {
        assertThat(Multiplicity.ofPairs(5, Alternative.TWO_SIDED).adjust(1e-30)).isCloseTo(1e-29, withinPercentage(1));
    }
}
