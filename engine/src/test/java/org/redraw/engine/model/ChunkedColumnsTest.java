package org.redraw.engine.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChunkedColumnsTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 15, 16, 17, 64, 1000, 4096, 4097, 10_000})
    void productsGiveTheSumsOfTheFirstIntegersAndOfTheirSquares(int rows) {
        double[] integers = IntStream.rangeClosed(1, rows).asDoubleStream().toArray();
        double[] ones = IntStream.range(0, rows).mapToDouble(row -> 1).toArray();
        ChunkedColumns.Worker worker = new ChunkedColumns(new double[][] {ones, integers}, rows).newWorker();
        double[] products = new double[2];

        worker.dots(ones, products);
        worker.dots(integers, products);

        assertThat(products).containsExactly(rows * (rows + 1.0) / 2, rows * (rows + 1.0) * (2 * rows + 1) / 6);
    }
}
