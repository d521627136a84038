package org.redraw.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SummarizeTest {
    private static final String JOB = "bootstrap plantgrowth.csv --group group --interval bca,studentized --seed 3";

    private static String[] shards(Path folder) {
        return IntStream.range(0, 4)
                .mapToObj(part -> {
                    Path out = folder.resolve("shard" + part);
                    Invocation.of(
                                    JOB + " --replicates 50 --first-replicate " + (50 * part + 1) + " --out",
                                    out.toString())
                            .succeeded();
                    return out.resolve("replicates.csv").toString();
                })
                .toArray(String[]::new);
    }

    @Test
    void fourShardsMergeIntoTheFilesOfASingleRun(@TempDir Path folder) throws IOException {
        Invocation.of(JOB + " --replicates 200 --out", folder.resolve("single").toString())
                .succeeded();
        String[] files = shards(folder);

        Invocation.of(
                        "summarize --data plantgrowth.csv --out",
                        folder.resolve("merged").toString(),
                        files[3],
                        files[0],
                        files[1],
                        files[2])
                .succeeded();

        for (String name : new String[] {"summary.csv", "replicates.csv", "report.html"}) {
            assertThat(Files.mismatch(
                            folder.resolve("merged").resolve(name),
                            folder.resolve("single").resolve(name)))
                    .as(name)
                    .isEqualTo(-1);
        }
    }

    @Test
    void aMergeRefusesWhatWouldMisleadOrLoseAShard(@TempDir Path folder) {
        String[] files = shards(folder);
        String merge = "summarize --data plantgrowth.csv";

        assertThat(Invocation.of(merge, files[0], files[2]).refusal()).contains("51 to 100");
        assertThat(Invocation.of("summarize", files).refusal()).contains("give the data");
        assertThat(Invocation.of(merge + " --level 0.9", files).refusal()).contains("'level'");
        assertThat(Invocation.of(merge + " --out", folder.resolve("shard1").toString(), files[0], files[1])
                        .refusal())
                .contains("the input");
    }

    @Test
    void savedReplicatesAndTheirSummaryGiveAnIntervalAtAnotherLevel(@TempDir Path folder) {
        String job = "bootstrap sleep.csv --columns extra --group group --seed 3 --replicates 199";
        Invocation.of(job + " --out", folder.toString()).succeeded();

        Invocation again = Invocation.of(
                "summarize --level 0.8 --format csv --estimates",
                folder.resolve("summary.csv").toString(),
                folder.resolve("replicates.csv").toString());

        assertThat(again.column("Upper"))
                .isEqualTo(Invocation.of(job + " --level 0.8 --format csv").column("Upper"));
    }
}
