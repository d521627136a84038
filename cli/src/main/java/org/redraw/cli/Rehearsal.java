package org.redraw.cli;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Runs the usual commands on a made-up table, so that Java can save the classes that they load for a quicker start. */
public final class Rehearsal {
    private static final int ROWS = 40;

    static final List<String> COMMANDS = List.of(
            "bootstrap - --columns x",
            "bootstrap - --columns x --statistic mean,median --samples g --interval automatic --summary compact",
            "bootstrap - --columns x --group g --format csv",
            "jackknife - --columns x",
            "permutation-test - --columns x --samples g",
            "bootstrap-test - --columns x --samples g --summary compact",
            "regression-bootstrap - --response y --predictors x,g",
            "cross-validation - --response y --predictors x",
            "one-way - --value y --block b");

    private Rehearsal() {}

    public static void main(String[] arguments) {
        COMMANDS.forEach(Rehearsal::run);
    }

    /** Returns the exit status. */
    static int run(String command) {
        Random random = new Random(1);
        String table = IntStream.range(0, ROWS)
                .mapToObj(row -> random.nextGaussian() + "," + random.nextGaussian() + ",g" + row % 2 + "," + row / 4)
                .collect(Collectors.joining("\n", "x,y,g,b\n", "\n"));
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        return Main.run(
                List.of(command.split(" ", -1)),
                new Streams(
                        new ByteArrayInputStream(table.getBytes(StandardCharsets.UTF_8)),
                        nowhere,
                        nowhere,
                        false,
                        false));
    }
}
