package org.redraw.engine.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.redraw.engine.output.Fields;
import org.redraw.engine.output.Gloss;

/** The answer as JSON: its sentences, and the lines of the plot of all results. */
final class AnswerData {
    /** A plot with more lines has no room for their numbers. */
    private static final int MOST_LABELLED_LINES = 40;

    private final Findings findings;

    /** One interval of a result, or its bare estimate. */
    private record Line(Finding finding, Optional<Finding.Bounds> interval, boolean oneOfSeveral) {
        SummaryRow row() {
            return interval.map(Finding.Bounds::first).orElseGet(finding::lead);
        }
    }

    private AnswerData(Findings findings) {
        this.findings = findings;
    }

    static Json of(View view, Findings findings) {
        AnswerData data = new AnswerData(findings);
        List<Line> lines = data.lines();
        boolean labelled = lines.size() <= MOST_LABELLED_LINES;
        return new Json()
                .text("sentence", Headline.of(findings))
                .text("methods", Methods.of(view.title(), findings))
                .whole("leadRow", findings.lead().lead().index())
                .texts("captions", data.captions(view.figures()))
                .text("coverage", findings.coverage())
                .flag("labelled", labelled)
                .objects("lines", lines, line -> line(line, labelled));
    }

    /** For each figure, the sentence on its result, unless it shows several or the headline says the same. */
    private List<String> captions(List<Figure> figures) {
        Map<Integer, Finding> byRow = new HashMap<>();
        findings.all().forEach(finding -> finding.rows().forEach(row -> byRow.put(row.index(), finding)));
        String headline = Headline.of(findings);
        return figures.stream()
                .map(figure -> figure.summaryRows().stream()
                        .flatMap(row -> Stream.ofNullable(byRow.get(row)))
                        .distinct()
                        .limit(2)
                        .toList())
                .map(shown -> shown.size() == 1 ? new Sentence(shown.get(0), findings).text() : "")
                .map(sentence -> sentence.equals(headline) ? "" : sentence)
                .toList();
    }

    /** A ranking brings its own plot. */
    private List<Line> lines() {
        List<Line> lines = new ArrayList<>();
        for (Finding finding : findings.isRanking() ? List.<Finding>of() : findings.all()) {
            List<Finding.Bounds> intervals = finding.intervals();
            intervals.forEach(interval -> lines.add(new Line(finding, Optional.of(interval), intervals.size() > 1)));
            if (intervals.isEmpty() && Double.isFinite(finding.estimate())) {
                lines.add(new Line(finding, Optional.empty(), false));
            }
        }
        return lines;
    }

    private static Json line(Line line, boolean labelled) {
        SummaryRow row = line.row();
        List<Double> ends = line.interval().stream()
                .flatMap(interval -> interval.pieces().stream())
                .flatMap(piece -> Stream.of(piece.number(Fields.LOWER), piece.number(Fields.UPPER)))
                .toList();
        Json json = new Json()
                .text("statistic", line.finding().isIntercept() ? "intercept" : row.text(Fields.STATISTIC))
                .text("group", row.group())
                .text("term", row.text(Fields.TERM))
                .text("interval", line.oneOfSeveral() ? row.text(Fields.INTERVAL) : "")
                .number("point", row.number(Fields.ESTIMATE))
                .numbers("ends", ends)
                .number("reference", row.number(Gloss.NULL_VALUE))
                .flag("secondary", line.finding().isIntercept());
        return labelled ? json.text("numbers", numbers(line)).flag("warned", row.isFilled(Fields.WARNINGS)) : json;
    }

    private static String numbers(Line line) {
        Digits digits = line.interval().map(Finding.Bounds::digits).orElseGet(line.finding()::digits);
        return digits.format(line.row().number(Fields.ESTIMATE))
                + line.interval()
                        .map(interval -> " (" + Sentence.reach(interval) + ")")
                        .orElse("");
    }
}
