package org.redraw.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NewRowsFlagTest {
    private static final String PREDICT = "regression-jackknife cars.csv --response dist --new-rows -";

    @Test
    void thePredictionsAreWrittenWithEveryNewRow(@TempDir Path folder) throws IOException {
        Invocation.piped("speed\n21\n10\n4\n", PREDICT + " --last-line 51 --out", folder.toString())
                .succeeded();
        List<Map<String, String>> rows = Invocation.rows(Files.readString(folder.resolve("new-predictions.csv")));
        assertThat(rows).hasSize(3);
        // predict(lm(dist ~ speed, cars), data.frame(speed = 21))
        assertThat(rows.get(0).get("Prediction")).startsWith("65.00148905");
    }

    @Test
    void aFewArePrintedAndOtherwiseTheUserHearsHowToKeepThem() {
        assertThat(Invocation.piped("speed\n21\n", PREDICT).succeeded().out()).contains("New predictions", "65.00");
        assertThat(Invocation.piped("speed\n21\n", PREDICT + " --format csv")
                        .succeeded()
                        .err())
                .contains("give --out");
    }

    @Test
    void aMissingPredictorIsNamed() {
        assertThat(Invocation.piped("pace\n21\n", PREDICT).refusal()).contains("The new rows lack the column 'speed'");
    }
}
