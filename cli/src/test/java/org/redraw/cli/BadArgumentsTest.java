package org.redraw.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadArgumentsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ""                                            | Give a command
            bootstrip cars.csv                            | no command 'bootstrip'. Choose from bootstrap
            bootstrap                                     | FILE
            bootstrap absent.csv                          | no file 'absent.csv'
            bootstrap src                                 | is a folder
            bootstrap cars.csv --columns speed dist       | 'dist' is one argument too many
            bootstrap cars.csv --colums speed             | Did you mean --columns?
            bootstrap cars.csv --columns sped             | 'sped', which the table does not have
            bootstrap cars.csv --seed                     | --seed
            bootstrap cars.csv --seed 1 --seed 2          | only once
            bootstrap cars.csv --seed one                 | 'seed' must be a whole number
            bootstrap cars.csv --level 95                 | 'level' must be a number above 0 and below 1
            bootstrap cars.csv --statistic average        | mean, median
            bootstrap cars.csv --trim 0.2                 | 'trim' applies only
            bootstrap cars.csv --predictors speed         | It applies to cross-validation, regression-bootstrap
            bootstrap cars.csv --threads 0                | --threads must be a whole number of at least 1
            bootstrap cars.csv --format json              | --format must be text or csv
            bootstrap cars.csv --encoding klingon         | --encoding must be
            bootstrap cars.csv --separator ab             | --separator must be
            bootstrap cars.csv --row-id name              | --row-id names the column 'name'
            bootstrap cars.csv --row-id speed             | has '4' on line 2 and on line 3
            bootstrap cars.csv --text name                | --text names the column 'name'
            bootstrap cars.csv --header-line 99           | empty between --header-line
            bootstrap cars.csv --out pom.xml              | --out needs a folder
            bootstrap plantgrowth.csv --columns group     | In the file, line 2 has 'ctrl'
            bootstrap cars.csv --keep-variance --no-keep-variance | not both
            """)
    void badArgumentsEndWithOneLineThatNamesTheCause(String arguments, String cause) {
        assertThat(Invocation.of(arguments).refusal()).contains(cause);
    }

    @Test
    void aLineBreakInANameDoesNotBreakTheLine() {
        assertThat(Invocation.of("bootstrap cars.csv --columns", "two\nlines").refusal())
                .contains("'two lines'");
    }

    @Test
    void noticesAreHeldBackWhenTheRunFails() {
        assertThat(Invocation.piped("Title\na,b\n1,2\n3,4\n", "bootstrap - --columns c")
                        .refusal())
                .doesNotContain("Title");
    }
}
