package org.redraw.engine.view;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.redraw.engine.choice.Alternative;
import org.redraw.engine.option.RankOptions;
import org.redraw.engine.output.Fields;

/** The one sentence that a view opens on. */
final class Headline {
    /** No more results than these are named. */
    private static final int MOST_NAMED = 3;

    /** More columns than these are taken to share a unit, as genes or sensors do. */
    private static final int MOST_OF_MIXED_UNITS = 40;

    private final Findings findings;
    private final List<Finding> main;
    private final List<Finding> defined;

    private Headline(Findings findings) {
        this.findings = findings;
        this.main = findings.main();
        this.defined = main.stream().filter(Finding::isDefined).toList();
    }

    static String of(Findings findings) {
        return new Headline(findings).text();
    }

    private String text() {
        if (main.size() == 1) {
            return new Sentence(main.get(0), findings).text();
        }
        if (defined.isEmpty()) {
            return "None of the " + Digits.counted(main.size(), "result") + " could be computed.";
        }
        List<Finding> tested = defined.stream().filter(Finding::isTested).toList();
        String clause;
        if (findings.isRanking()) {
            clause = ranking();
        } else if (tested.size() == 1 || defined.size() == 1) {
            clause = new Sentence(findings.lead(), findings).placedClause();
        } else {
            clause = tested.isEmpty() ? estimates() : tests(tested) + contested(tested);
        }
        int missing = main.size() - defined.size();
        return Sentence.finished(clause
                + (missing > 0 ? "; " + Digits.counted(missing, "other result") + " could not be computed" : ""));
    }

    /** Speaks of the first ranking, and says if there are more. */
    private String ranking() {
        SummaryRow best = defined.get(0).lead();
        List<Finding> ranked = defined.stream()
                .filter(each -> each.lead().sharesGroupWith(best)
                        && each.lead().text(Fields.FRACTION).equals(best.text(Fields.FRACTION)))
                .toList();
        long tied = ranked.stream()
                        .filter(each -> each.estimate() == ranked.get(0).estimate())
                        .count()
                - 1;
        String place = ranked.size() == defined.size()
                ? ""
                : "in the first ranking" + (best.group().isEmpty() ? "" : " (" + best.group() + ")") + ", ";
        String statistic = best.glossed().column(Fields.STATISTIC.name()).text(best.index());
        return place + "of " + Digits.counted(ranked.size(), "item") + " ranked by " + statistic + " ("
                + findings.settings().get(RankOptions.BETTER).label() + " first), '" + best.text(Fields.TERM)
                + "' comes first" + (tied > 0 ? ", tied with " + Digits.counted(tied, "other") : "")
                + (best.isFilled(Fields.MAY_BE_BEST)
                        ? "; " + contenders(ranked)
                        : best.hasLimits() ? "; " + repeat(best) : "");
    }

    private String contenders(List<Finding> ranked) {
        List<String> names = ranked.stream()
                .map(Finding::lead)
                .filter(row -> row.text(Fields.MAY_BE_BEST).equals("yes"))
                .map(row -> "'" + row.text(Fields.TERM) + "'")
                .toList();
        String claim = names.size() == 1
                ? "it is truly the best"
                : (names.size() > MOST_NAMED
                                ? "any of " + Digits.counted(names.size(), "item")
                                : "any of " + listed(names))
                        + " may truly be the best";
        return claim + " (" + Digits.percent(findings.level()) + " confidence, for all items at once)";
    }

    private String repeat(SummaryRow row) {
        String lower = row.text(Fields.LOWER);
        String upper = row.text(Fields.UPPER);
        return "in a repeat of the study, expect it at rank " + (lower.equals(upper) ? lower : lower + " to " + upper)
                + " (" + findings.extent() + " " + row.text(Fields.INTERVAL) + " interval)";
    }

    private String tests(List<Finding> tested) {
        List<Finding> rejected = tested.stream().filter(findings::rejects).toList();
        String tests = findings.alternative() == Alternative.TWO_SIDED ? " tests" : " one-sided tests";
        String all = Digits.grouped(tested.size()) + tests;
        String evidence = "evidence " + claim(tested) + " (at the " + Digits.percent(1 - findings.level()) + " level, "
                + allowance(tested) + ")";
        if (rejected.isEmpty()) {
            return (tested.size() == 2 ? "neither of the " : "none of the ") + all + " finds enough " + evidence
                    + ", which does not rule out an effect";
        }
        List<String> strongest = rejected.stream()
                .sorted(Comparator.comparingDouble(each -> each.lead().number(Fields.P_VALUE)))
                .limit(MOST_NAMED)
                .map(each -> "'" + name(each, tested) + "'")
                .toList();
        String names = rejected.size() > MOST_NAMED ? ", among them " + listed(strongest) : ": " + listed(strongest);
        if (rejected.size() == tested.size()) {
            return (tested.size() == 2 ? "both" + tests : "all " + all) + " find " + evidence
                    + (rejected.size() > MOST_NAMED ? "" : names);
        }
        return Digits.grouped(rejected.size()) + " of the " + all + (rejected.size() == 1 ? " finds " : " find ")
                + evidence + names;
    }

    /** The count goes by each result's first test. */
    private String contested(List<Finding> tested) {
        List<String> names = tested.stream()
                .filter(findings::isContested)
                .map(each -> "'" + name(each, tested) + "'")
                .toList();
        return names.isEmpty()
                ? ""
                : "; but the methods disagree on "
                        + (names.size() > MOST_NAMED ? Digits.counted(names.size(), "result") : listed(names));
    }

    private String claim(List<Finding> tested) {
        String subject = isOne(tested, Headline::statistic)
                ? "the " + statistic(tested.get(0))
                : tested.stream().allMatch(each -> statistic(each).startsWith("difference in "))
                        ? "the difference"
                        : "the value";
        Function<Finding, String> claim = each -> Sentence.claim(each.lead(), subject, findings.alternative());
        return isOne(tested, claim) ? claim.apply(tested.get(0)) : "against the null hypothesis";
    }

    /** The p-values that come with a joint region hold all at once. */
    private String allowance(List<Finding> tested) {
        boolean adjusted = findings.all().stream()
                .anyMatch(each -> each.isRegion() || !each.decidingPValue().equals(Fields.P_VALUE));
        if (!adjusted) {
            return "not adjusted for their number";
        }
        if (tested.stream().anyMatch(each -> each.decidingPValue().equals(Fields.ADJUSTED_P))
                && !isOne(tested, Headline::statistic)) {
            return "adjusted only within each family of comparisons";
        }
        return isOneGroup(tested) ? "adjusted for their number" : "adjusted only within each group";
    }

    /** A few are all named. Of more, the sentence has the first quantity, or the range of very many of one kind. */
    private String estimates() {
        List<Finding> shown;
        if (defined.size() <= MOST_NAMED && isOneGroup(defined)) {
            shown = defined;
        } else if (defined.size() > MOST_OF_MIXED_UNITS && isOne(defined, Headline::statistic)) {
            return range(defined);
        } else {
            String phrase = defined.get(0).lead().phrase();
            shown = defined.stream()
                    .filter(each -> each.lead().phrase().equals(phrase))
                    .toList();
        }
        int more = defined.size() - shown.size();
        return (isOneGroup(shown) ? values(shown) : range(shown))
                + (more == 0
                        ? ""
                        : "; " + Digits.counted(more, "more estimate") + (more == 1 ? " follows" : " follow"));
    }

    private String values(List<Finding> some) {
        String group = some.get(0).lead().group();
        return (group.isEmpty() ? "" : "for " + group + ", ")
                + listed(IntStream.range(0, some.size())
                        .mapToObj(index -> "the " + some.get(index).lead().phrase() + " is "
                                + valueOf(
                                        some.get(index),
                                        index == 0 || some.get(0).interval().isEmpty()))
                        .toList());
    }

    private String range(List<Finding> some) {
        Finding lowest = Collections.min(some, Comparator.comparingDouble(Finding::estimate));
        Finding highest = Collections.max(some, Comparator.comparingDouble(Finding::estimate));
        String subject = isOne(some, each -> each.lead().phrase())
                ? "over " + Digits.counted(some.size(), "group") + ", the "
                        + lowest.lead().phrase()
                : "over " + Digits.counted(some.size(), "result") + ", the " + statistic(lowest);
        if (lowest.estimate() == highest.estimate()) {
            return subject + " is always " + lowest.digits().format(lowest.estimate());
        }
        return subject + " ranges from " + valueOf(lowest, true) + " for " + name(lowest, some) + " to "
                + valueOf(highest, lowest.interval().isEmpty()) + " for " + name(highest, some);
    }

    private static String statistic(Finding finding) {
        return finding.lead().text(Fields.STATISTIC);
    }

    /** "108 (57 to 231)". */
    private String valueOf(Finding finding, boolean namesInterval) {
        String intervalName = namesInterval ? findings.coverage() + " interval " : "";
        return finding.digits().format(finding.estimate())
                + finding.interval()
                        .map(interval -> " (" + intervalName + Sentence.reach(interval) + ")")
                        .orElse("");
    }

    /** What tells a result from the others. */
    private static String name(Finding finding, List<Finding> among) {
        SummaryRow row = finding.lead();
        boolean repeated = among.stream()
                .anyMatch(each -> each.lead().sharesGroupWith(row)
                        && each.lead().text(Fields.TERM).equals(row.text(Fields.TERM))
                        && !statistic(each).equals(statistic(finding)));
        String term = repeated ? row.text(Fields.TERM) + ", " + statistic(finding) : row.text(Fields.TERM);
        if (isOneGroup(among)) {
            return term;
        }
        return !repeated && isOne(among, each -> each.lead().text(Fields.TERM))
                ? row.group()
                : row.group() + ": " + term;
    }

    private static boolean isOneGroup(List<Finding> some) {
        SummaryRow first = some.get(0).lead();
        return some.stream().allMatch(each -> each.lead().sharesGroupWith(first));
    }

    private static boolean isOne(List<Finding> some, Function<Finding, String> trait) {
        return some.stream().map(trait).allMatch(trait.apply(some.get(0))::equals);
    }

    static String listed(List<String> parts) {
        int last = parts.size() - 1;
        return last == 0 ? parts.get(0) : String.join(", ", parts.subList(0, last)) + " and " + parts.get(last);
    }
}
