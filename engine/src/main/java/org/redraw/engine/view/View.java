package org.redraw.engine.view;

import java.util.List;
import java.util.Optional;
import org.redraw.engine.option.Settings;
import org.redraw.engine.table.Table;

/**
 * All that a result's page shows. Its size does not grow with the rows or the replicates.
 *
 * @param title the analysis' name
 * @param summary the full one
 * @param figures pictures of the first {@link #MOST_FIGURES} results that have one
 * @param explanation without it the page has no sentences, and opens on its figures
 */
public record View(
        String title, Table summary, List<String> warnings, List<Figure> figures, Optional<Explanation> explanation) {
    public static final int MOST_FIGURES = 200;

    /**
     * What the answer is put into words from. Both tables have the rows of the summary.
     *
     * @param glossed the full summary with further columns, which are the engine's own and may change
     */
    public record Explanation(Table compact, Table glossed, Settings settings) {}

    public View(String title, Table summary, List<String> warnings, List<Figure> figures) {
        this(title, summary, warnings, figures, Optional.empty());
    }

    /** The result in one plain sentence. */
    public Optional<String> answer() {
        return Findings.of(this).map(Headline::of);
    }

    /** A sentence for a paper: the method, the replicates, the seed, the intervals and Redraw's version. */
    public Optional<String> methods() {
        return Findings.of(this).map(findings -> Methods.of(title, findings));
    }

    /** A summary whose notes do not repeat the {@link #warnings}, but refer to those that concern only some rows. */
    public Table withoutWarnings(Table noted) {
        return WarningsOnce.in(noted, warnings);
    }
}
