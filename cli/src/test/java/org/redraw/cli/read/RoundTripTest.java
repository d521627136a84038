package org.redraw.cli.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.NumberFormat;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import org.redraw.cli.Invocation;
import org.redraw.cli.write.Csv;
import org.redraw.engine.InputException;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.IntegerColumn;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TextColumn;

class RoundTripTest {
    private static Sheet read(byte[] file) throws IOException {
        return new Sheet(new ByteArrayInputStream(file), ReadOptions.DETECTED, notice -> {});
    }

    private static String written(Table table) throws IOException {
        StringBuilder csv = new StringBuilder();
        Csv.PLAIN.write(table, csv);
        return csv.toString();
    }

    private static List<String> texts(Column column) {
        return IntStream.range(0, column.size()).mapToObj(column::text).toList();
    }

    @Provide
    Arbitrary<List<String>> labels() {
        return Arbitraries.strings()
                .withChars("ab1,;|\"'=+-@# \t\n\u00e9\u4e2d")
                .ofMaxLength(8)
                .map(String::strip)
                .list()
                .ofMinSize(1)
                .ofMaxSize(12);
    }

    @Property(seed = "1", tries = 500)
    void aWrittenTableReadsBackCellForCell(@ForAll("labels") List<String> labels, @ForAll @Size(12) long[] bits)
            throws IOException {
        long[] integers = Arrays.copyOf(bits, labels.size());
        // Adding 0 turns -0 into 0, as writing does.
        double[] numbers = Arrays.stream(integers)
                .mapToDouble(each -> Double.longBitsToDouble(each * 0x9e3779b97f4a7c15L) + 0.0)
                .toArray();
        Table table = new Table(List.of(
                new TextColumn("label", labels.toArray(String[]::new)),
                new NumberColumn("number", numbers),
                new IntegerColumn("integer", integers, new BitSet())));

        Table again = read(written(table).getBytes(StandardCharsets.UTF_8)).table(table.spec());

        assertThat(texts(again.column("label"))).isEqualTo(labels);
        assertThat(IntStream.range(0, numbers.length)
                        .mapToDouble(again.column("number")::number)
                        .toArray())
                .containsExactly(numbers);
        assertThat(texts(again.column("integer"))).isEqualTo(texts(table.column("integer")));
    }

    @Property(seed = "2", tries = 300)
    void noWrittenTextIsAFormula(@ForAll("labels") List<String> labels) throws IOException {
        Table table = new Table(List.of(new TextColumn("=name", labels.toArray(String[]::new))));

        assertThat(Invocation.rows(written(table)))
                .allSatisfy(row -> assertThat(row.get("'=name")).doesNotMatch("(?s)(?!-\\d+$)[-=+@].*"));
    }

    @Provide
    Arbitrary<Locale> locales() {
        return Arbitraries.of("en-US", "de-DE", "fr-FR", "de-CH", "sv-SE").map(Locale::forLanguageTag);
    }

    @Provide
    Arbitrary<Charset> charsets() {
        return Arbitraries.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16, StandardCharsets.UTF_16LE);
    }

    @Property(seed = "3", tries = 500)
    void numbersInAnyLocaleAreReadRightOrCalledAmbiguous(
            @ForAll @Size(min = 1, max = 4) List<@LongRange(min = -99_999_999, max = 99_999_999) Long> thousandths,
            @ForAll("locales") Locale locale,
            @ForAll("charsets") Charset charset,
            @ForAll boolean tabs)
            throws IOException {
        List<BigDecimal> values = thousandths.stream()
                .map(each -> BigDecimal.valueOf(each, each % 2 == 0 ? 3 : 0))
                .toList();
        String file = values.stream()
                .map(value -> "a;" + NumberFormat.getInstance(locale).format(value))
                .collect(Collectors.joining("\r\n", "label;x\r\n", ""));
        SheetColumn column = read((tabs ? file.replace(';', '\t') : file).getBytes(charset))
                .find("x")
                .orElseThrow();
        try {
            Column numbers = column.numbers().read(0, column.cells().size());
            assertThat(IntStream.range(0, values.size()).mapToObj(numbers::number))
                    .containsExactlyElementsOf(
                            values.stream().map(BigDecimal::doubleValue).toList());
        } catch (InputException refusal) {
            assertThat(refusal).hasMessageContaining("ambiguous");
            Assume.that(false); // Fails the property if most files are refused.
        }
    }

    @Provide
    Arbitrary<String> noise() {
        return Arbitraries.strings()
                .withChars("ab1100..,,,;\"\n\n\n\r -e#\u0000")
                .ofMaxLength(40);
    }

    @Property(seed = "4", tries = 500)
    void anyTextEndsInAResultOrInOneLine(@ForAll("noise") String file) {
        Invocation run = Invocation.piped(file, "bootstrap - --replicates 9 --seed 1");

        assertThat(run.status() == 0 ? run.out() : run.refusal()).isNotEmpty();
    }
}
