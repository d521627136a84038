package org.redraw.engine.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.redraw.engine.regression.SameResults.run;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Tables.caseFile;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redraw.engine.Result;

/** Many rows take their replicates in batches, which must change no number. */
class ManyRowsTest {
    private static final String MODEL = " response=y predictors=x,region replicates=299";

    /** The numbers are those of release 0.1.0, which took one replicate at a time. */
    @ParameterizedTest
    @CsvSource({
        "regression-bootstrap scheme=wild, 0.02654767701586278, 0.9967607452905073, 1.1033009548759438",
        "regression-bootstrap scheme=pairs, 0.02565236803911173, 0.9997383048725675, 1.1001400764159908",
        "residual-permutation scheme=permutation, 0.02510979942052368, 1.0004613193753198, 1.1036961120473014",
        "residual-permutation scheme=with-replacement, 0.025104567667279993, 0.9919932629986234, 1.0968943593289622"
    })
    void aSeedGivesWhatItGaveBefore(String command, double error, double lower, double upper) {
        Result result = run(caseFile("firms"), command + MODEL);
        assertThat(number(result, "Std. Error", 1)).isCloseTo(error, within(1e-11));
        assertThat(number(result, "Lower", 1)).isCloseTo(lower, within(1e-10));
        assertThat(number(result, "Upper", 1)).isCloseTo(upper, within(1e-10));
    }

    @ParameterizedTest
    @CsvSource({
        "regression-bootstrap scheme=wild",
        "regression-bootstrap scheme=pairs",
        "residual-permutation scheme=permutation"
    })
    void aReplicateDoesNotDependOnItsPlaceInABatch(String command) {
        String model = command + " response=y predictors=x";
        double[] all = Regressions.replicatesOf(
                run(caseFile("firms"), model + " replicates=150 first-replicate=1"), "x", "Value");
        double[] later = Regressions.replicatesOf(
                run(caseFile("firms"), model + " replicates=100 first-replicate=51"), "x", "Value");
        assertThat(later).containsSequence(Arrays.copyOfRange(all, 50, 150));
    }
}
