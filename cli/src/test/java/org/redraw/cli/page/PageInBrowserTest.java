package org.redraw.cli.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.Gson;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.redraw.cli.Invocation;
import org.redraw.engine.view.Figure;
import org.redraw.engine.view.Page;
import org.redraw.engine.view.View;

/** With -Dscreenshots=DIR, a picture of each figure is saved there. */
class PageInBrowserTest {
    private static final String FIGURES = "#figure > .bar select";
    private static final int MOST_FIGURES_VISITED = 6;
    private static final Specimens PLAIN = new Specimens("Item");
    private static Browser browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void start(@TempDir Path profile) throws Exception {
        if (Browser.find().isPresent()) {
            browser = new Browser(Browser.find().get(), profile);
        }
    }

    @BeforeEach
    void requireBrowser() throws Exception {
        assumeTrue(browser != null, "Chromium is neither on the PATH nor named by CHROMIUM.");
        browser.resize(1000, 800);
    }

    @AfterEach
    void nothingWasLoggedOrRequested() throws Exception {
        if (browser != null) {
            browser.evaluate("0");
            assertThat(browser.complaints()).isEmpty();
        }
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    private void open(String html) throws Exception {
        browser.open(Files.writeString(folder.resolve("page.html"), html));
    }

    private static String text(String selector) throws Exception {
        return browser.evaluate("document.querySelector('" + selector + "').textContent");
    }

    private static int count(String selector) throws Exception {
        return Integer.parseInt(browser.evaluate("document.querySelectorAll('" + selector + "').length"));
    }

    private static void change(String selector, String property, String event) throws Exception {
        browser.evaluate("Object.assign(document.querySelector('" + selector + "'), {" + property
                + "}).dispatchEvent(new Event('" + event + "'))");
    }

    private static void choose(String selector, int index) throws Exception {
        change(selector, "selectedIndex: " + index, "change");
    }

    private static void assertDrawn(String name) throws Exception {
        assertThat(count("#figure .chart svg path")).isGreaterThan(1);
        assertThat(text("#figure .x-title")).isNotBlank();
        assertThat(browser.evaluate("[...document.querySelectorAll('.chart svg')].map((svg) => svg.outerHTML)"))
                .doesNotContain("NaN", "undefined");
        assertThat(browser.evaluate("document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo("true");
        if (System.getProperty("screenshots") != null) {
            browser.screenshot(Path.of(System.getProperty("screenshots"), name.replaceAll("\\W+", "-") + ".png"));
        }
    }

    private static void assertFiguresDrawn(String name) throws Exception {
        assertDrawn(name + " 0");
        int figures = Math.min(count(FIGURES + " option"), MOST_FIGURES_VISITED);
        for (int figure = 1; figure < figures; figure++) {
            choose(FIGURES, figure);
            assertDrawn(name + " " + figure);
        }
    }

    @ParameterizedTest
    @MethodSource("org.redraw.cli.Invocation#exampleCommands")
    void anAnalysisReportDrawsItsFigures(String command) throws Exception {
        Invocation.of(command, "--out", folder.toString()).succeeded();
        browser.open(folder.resolve("report.html"));

        assertThat(text("h1 + #answer")).matches("[A-Z0-9].* .*\\.").doesNotContain("NaN", "Infinity");
        assertThat(text("#methods p")).contains("Redraw");
        assertFiguresDrawn(command);
        browser.evaluate("document.querySelector('#full').open = true");
        assertThat(text("#full")).contains("Estimate", "Method");
    }

    @Test
    void scoresShowBothCurvesWithABandForEachModel() throws Exception {
        Invocation.of(
                        "score asah.csv --positive Poor --predictions s100b,ndka --replicates 99 --out",
                        folder.toString())
                .succeeded();
        browser.open(folder.resolve("report.html"));

        assertThat(text("#curves")).contains("ROC curve", "Precision and recall", "s100b", "ndka", "95% band");
        assertThat(count("#curves svg [fill-opacity=\"0.16\"]")).isEqualTo(4);
    }

    @Test
    void ofManyCurvesOnlyTheChosenHasABandAndNamesStayText() throws Exception {
        Specimens odd = new Specimens("<i>{a|b}");
        open(Page.html(odd.view(1, odd.curves(5))));
        choose("select[aria-label=Band]", 1);

        assertThat(count("svg [fill-opacity=\"0.16\"]"))
                .isEqualTo(count("svg [fill=\"#d55e00\"]"))
                .isEqualTo(1);
        browser.hover("document.querySelector('.chart')");
        assertThat(text(".tip")).contains("<i>{a|b} 5");
        assertThat(count("i")).isZero();
    }

    @Test
    void everyKindOfFigureFitsALargePageAndASmallOne() throws Exception {
        open(Page.html(PLAIN.everyKind()));
        assertFiguresDrawn("large");
        browser.resize(340, 400);
        choose(FIGURES, 0);
        assertFiguresDrawn("small");
    }

    @Test
    void usersTextStaysTextInLabelsAndTooltips() throws Exception {
        String name = "</script><i>{a|b}{{data}}$0\u00e9<!--";
        open(Page.html(new Specimens(name).everyKind()));
        String namedMarks =
                "[...document.querySelectorAll('.chart path[fill=\"#0072b2\"], .chart path[fill=\"#1f2933\"], .chart path[fill=\"#1764ab\"]')]";

        assertThat(text("h1")).isEqualTo(name);
        assertThat(text(".chart svg")).contains(name);
        for (int figure : List.of(1, 3, 4, 5)) {
            choose(FIGURES, figure);
            browser.hover(namedMarks + ".at(-1)");
            assertThat(text(".tip")).contains(name);
            assertThat(count("i")).isZero();
        }
    }

    @Test
    void aRegionInPiecesSharesOneLaneAndOpenEndsAreNamed() throws Exception {
        open(Page.html(PLAIN.view(1, PLAIN.histogram())));

        assertThat(text(".chart svg"))
                .contains("region: -2.5 to -1, and 1 to 2.5", "bound: -2 or more", "open: unbounded");
    }

    @Test
    void theNameOfAPointAtTheEdgeIsNotCutShort() throws Exception {
        List<Figure.Point> points =
                List.of(new Figure.Point("a", 1, 0, false), new Figure.Point("A long name", 5, 1, true));
        open(Page.html(PLAIN.view(1, new Figure.Scatter("t", List.of(), "x", "y", Figure.Guide.ZERO, points, 0))));
        String name =
                "[...document.querySelectorAll('.chart text')].find((text) => text.textContent === 'A long name')";
        String overhang = name
                + ".getBoundingClientRect().right - document.querySelector('.chart').getBoundingClientRect().right";

        assertThat(Double.parseDouble(browser.evaluate(overhang))).isLessThan(1);
    }

    @Test
    void twentyThousandItemsAreShownAStretchAtATimeOrAllAtOnce() throws Exception {
        open(Page.html(PLAIN.view(20_000, PLAIN.intervals(20_000), PLAIN.heatMap(20_000))));
        assertDrawn("many intervals first");
        browser.evaluate("document.querySelector('[title=\"Next items\"]').click()");
        assertThat(text(".chart svg")).contains("Item 26", "Item 50").doesNotContain("Item 25");

        choose(".stretch select", 4);
        assertDrawn("many intervals all");
        assertThat(text("figcaption")).contains("100 items");

        choose(FIGURES, 1);
        assertDrawn("many ranks first");
        choose(".stretch select", 2);
        assertDrawn("many ranks all");
        assertThat(text("figure")).contains("200\u201320,000", "19,800 more items");
    }

    @Test
    void aLongSummaryIsPagedSearchedAndSorted() throws Exception {
        open(Page.html(PLAIN.view(300)));
        assertThat(count("#summary tbody")).isEqualTo(25);

        change("#summary input", "value: 'item 29'", "input");
        browser.evaluate("document.querySelectorAll('#summary th button')[1].click()");

        assertThat(count("#summary tbody")).isEqualTo(11);
        assertThat(text("#summary td")).isEqualTo("Item 299");
    }

    @Test
    void figuresWithNothingToDrawThrowNothing() throws Exception {
        List<Integer> none = List.of();
        double open = Double.POSITIVE_INFINITY;
        View view = PLAIN.view(
                1,
                new Figure.Histogram("t", none, "x", 7, 0, List.of(0), 9, List.of(), List.of(), List.of()),
                new Figure.Scatter("t", none, "x", "y", Figure.Guide.DIAGONAL, List.of(), 0),
                new Figure.Region("t", none, "x", "y", "r", List.of(), new Figure.Position(1, 1), List.of(), 0),
                new Figure.Bars("t", none, "x", List.of(), List.of()),
                new Figure.Intervals(
                        "t", none, "x", "y", "p", "i", List.of(new Figure.Item("a", Double.NaN, -open, open))),
                new Figure.HeatMap("t", none, "x", "y", List.of(1, 2), List.of(), 0));
        open(Page.html(view));
        for (int figure = 0; figure < view.figures().size(); figure++) {
            choose(FIGURES, figure);
            assertThat(browser.evaluate("document.querySelector('.chart svg').outerHTML"))
                    .doesNotContain("NaN");
        }
    }

    /** Workflows hold such data, so the file is never rewritten: a new format gets a new file. */
    @Test
    void dataSavedInTheFirstFormatStillDraw() throws Exception {
        open(Page.html(Files.readString(Path.of("src/test/resources/view-format-1.json"))));

        assertFiguresDrawn("format 1");
        assertThat(text("#page")).contains("Item warning", "Item note", "Item 5", "0.3333");
    }

    @Test
    void dataSavedInTheSecondFormatStillDraw() throws Exception {
        open(Page.html(Files.readString(Path.of("src/test/resources/view-format-2.json"))));
        assertFiguresDrawn("format 2");
        assertThat(text("#answer")).startsWith("The coefficient of speed");
        assertThat(text("#overview svg")).contains("speed", "(Intercept)");
    }

    private void openReportOf(String file, String command) throws Exception {
        Invocation.piped(file, command + " --seed 1 --out", folder.toString()).succeeded();
        browser.open(folder.resolve("report.html"));
    }

    @Test
    void aRegressionOpensOnItsSlopeAndGivesTheInterceptItsOwnAxis() throws Exception {
        openReportOf("", "regression-bootstrap cars.csv --response dist");

        assertThat(text("#overview svg")).containsSubsequence("coefficient", "intercept");
        assertThat(text("#overview figcaption")).contains("The axes differ.");
        assertThat(browser.evaluate("document.querySelector('" + FIGURES + "').value"))
                .isEqualTo("coefficient of speed");
    }

    @ParameterizedTest
    @CsvSource({"1, false", "100000, true"})
    void columnsShareAnAxisOnlyIfTheyAreOfOneSize(int unit, boolean apart) throws Exception {
        openReportOf(
                IntStream.range(0, 30)
                        .mapToObj(row -> row % 7 + "," + unit * (row % 8))
                        .collect(Collectors.joining("\n", "a,b\n", "")),
                "bootstrap - --replicates 999");

        assertThat(text("#overview figcaption").contains("The axes differ.")).isEqualTo(apart);
    }

    @Test
    void manyResultsOpenAsOnePictureWithTheLargestFirst() throws Exception {
        openReportOf(
                IntStream.range(0, 3000)
                        .mapToObj(row -> "g" + row / 3 + "," + row)
                        .collect(Collectors.joining("\n", "key,x\n", "")),
                "jackknife - --group key");

        assertThat(text("#overview .stretch .aside")).isEqualTo("1\u20131,000 of 1,000");
        assertThat(text("#overview svg")).contains("key g999");
        assertThat(count("#results tbody")).isEqualTo(25);
        assertDrawn("a thousand groups");
    }

    @Test
    void aWarningShowsOnceAndItsRowsReferToIt() throws Exception {
        openReportOf("", "bootstrap plantgrowth.csv --group group --statistic mean,max");
        browser.evaluate("document.querySelector('#full').open = true");

        assertThat(text("#page")).containsOnlyOnce("Small sample").containsOnlyOnce("Unsmooth statistic");
        assertThat(text("#results").split("See warning 2\\.", -1)).hasSize(3 + 1);
    }

    @Test
    void aRowOpensItsFigureWithItsSentence() throws Exception {
        openReportOf("", "bootstrap plantgrowth.csv --group group");
        browser.evaluate("document.querySelectorAll('#results td button')[2].click()");

        assertThat(text("#figure p")).startsWith("For group trt2, the mean of weight is 5.53");
    }

    @Test
    void theMethodsAreSelectedForCopying() throws Exception {
        openReportOf("", "bootstrap aircondit.csv");
        browser.evaluate("document.querySelector('#methods button').click()");

        assertThat(browser.evaluate("getSelection()")).contains("9,999 replicates; seed 1", "BCa");
    }

    /** Opens the last report in a frame, under a page that answers as KNIME's does, and keeps what is handed in. */
    private void openInKnime(String renderingConfig) throws Exception {
        open("""
                <link rel="icon" href="data:,">
                <div id="cell" style="aspect-ratio: 16 / 1; overflow: hidden"></div><p id="neighbour">text</p>
                <script>
                const handedIn = [];
                const frame = document.createElement("iframe");
                const asked = new Promise((done) => addEventListener("message", ({ source, data }) => {
                  const { method, params } = data.payload;
                  const payload = method === "getConfig" ? { renderingConfig: %s } : undefined;
                  source.postMessage({ type: "UIExtensionResponse", requestId: data.requestId, payload }, "*");
                  if (method === "setReportingContent") {
                    handedIn.push(params[0]);
                    cell.append(new DOMParser().parseFromString(params[0], "text/html").body.firstChild);
                  }
                  if (handedIn.length > 0 || payload.renderingConfig.type !== "REPORT") {
                    setTimeout(done, 200);
                  }
                }));
                frame.srcdoc = %s;
                document.body.append(frame);
                </script>
                """.formatted(renderingConfig, new Gson().toJson(Files.readString(folder.resolve("report.html")))));
        browser.await("asked");
    }

    @ParameterizedTest
    @CsvSource({"SVG, data:image/svg+xml", "PNG, data:image/png"})
    void aReportGetsTheWholePageOnceAsOneStillElement(String format, String image) throws Exception {
        String name = "<i>{a|b}</style>";
        openReportOf(name + ",x\n<i>,1\n<i>,2\nb,4\nb,9\n", "bootstrap - --group " + name);
        assertThat(text("#answer")).contains(name);
        assertThat(text("#overview svg")).contains(name);
        assertThat(count("i")).isZero();
        String answer = text("#answer");

        openInKnime("{ type: 'REPORT', imageFormat: '" + format + "' }");

        assertThat(browser.evaluate("handedIn.length")).isEqualTo("1");
        assertThat(text("#cell")).contains(answer, "Small sample", "seed 1");
        assertThat(count("#cell :is(i, script, button, select, input)")).isZero();
        assertThat(browser.evaluate("cell.querySelector('img').src")).startsWith(image);
        assertThat(browser.evaluate("cell.querySelector('img').naturalWidth > 0"))
                .isEqualTo("true");
        assertThat(browser.evaluate("cell.scrollHeight - cell.clientHeight")).isEqualTo("0");
        assertThat(browser.evaluate("getComputedStyle(neighbour).fontSize")).isEqualTo("16px");
    }

    @Test
    void aReportAlsoGetsAPageWithoutAFigureAndOneOfTheFirstFormat() throws Exception {
        openReportOf("x\n1\n", "bootstrap - --statistic sd");
        openInKnime("{ type: 'REPORT', imageFormat: 'SVG' }");
        assertThat(text("#cell")).contains("There is no result for the sd of x.");

        Files.writeString(
                folder.resolve("report.html"),
                Page.html(Files.readString(Path.of("src/test/resources/view-format-1.json"))));
        openInKnime("{ type: 'REPORT', imageFormat: 'SVG' }");
        assertThat(text("#cell")).contains("Item warning", "Item 5");
        assertThat(count("#cell img")).isOne();
    }

    @Test
    void anOrdinaryViewHandsInNothing() throws Exception {
        openReportOf("", "bootstrap aircondit.csv");
        openInKnime("{ type: 'DEFAULT' }");

        assertThat(browser.evaluate("handedIn.length")).isEqualTo("0");
    }

    @Test
    void dataFromALaterReleaseAskForAnUpdate() throws Exception {
        open(Page.html("{\"format\":999}"));

        assertThat(text("#page")).contains("Update Redraw");
    }

    @Test
    void theBrowserHearsOfErrorsAndRequests() throws Exception {
        open("<img src='absent.png'><script>console.error('logged'); thrown();</script>");

        assertThat(String.join("\n", browser.complaints())).contains("Request for file:", "logged", "thrown");
        open("");
    }
}
