package org.redraw.cli.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.redraw.cli.Invocation;

/** Whatever a file holds, the run ends in a result or in one line that says what is wrong. */
class AnyFileTest {
    private static final List<String> PIECES = List.of(
            ",",
            ";",
            "\t",
            "\n",
            "\n\n",
            "\r",
            "\"",
            "'",
            " ",
            "1",
            "0",
            "23",
            "456",
            ".",
            "-",
            "e",
            "%",
            "$",
            "\u20ac",
            "\u2212",
            ":",
            "..",
            "NA",
            "x",
            "Source: a",
            "Total",
            "#",
            "sep=",
            "Inf",
            "\u00e8",
            "\ufeff",
            "\0",
            "9223372036854775808",
            "(",
            "=");

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.of(PIECES).list().ofMaxSize(30).map(pieces -> String.join("", pieces));
    }

    @Provide
    Arbitrary<String> cells() {
        return Arbitraries.of(PIECES).list().ofMaxSize(4).map(pieces -> String.join("", pieces));
    }

    @Property(tries = 400, seed = "1")
    void anyBytes(@ForAll byte[] file) {
        endsWell(file);
    }

    @Property(tries = 800, seed = "2")
    void anyMixOfWhatFilesHold(@ForAll("texts") String text, @ForAll boolean western) {
        endsWell(text.getBytes(western ? EncodingGuess.WESTERN : StandardCharsets.UTF_8));
    }

    @Property(tries = 1500, seed = "3")
    void anyCellsInATable(@ForAll("cells") String before, @ForAll("cells") String after) {
        endsWell("g,x\na,%1$s1%2$s\nb,%1$s2%2$s\nc,%1$s%2$s\n"
                .formatted(before, after)
                .getBytes(StandardCharsets.UTF_8));
    }

    private static void endsWell(byte[] file) {
        Invocation run = Invocation.piped(file, "jackknife - --format csv");
        if (run.status() == 0) {
            assertThat(run.column("Statistic")).containsOnly("mean");
        } else {
            assertThat(run.refusal()).doesNotContain("Exception", "java.");
        }
    }
}
