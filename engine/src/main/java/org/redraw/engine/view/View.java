package org.redraw.engine.view;

import java.util.List;
import org.redraw.engine.table.Table;

/**
 * All that a result's page shows. Its size does not grow with the rows or the replicates.
 *
 * @param title the analysis' name
 * @param figures pictures of the first {@link #MOST_FIGURES} results that have one
 */
public record View(String title, Table summary, List<String> warnings, List<Figure> figures) {
    public static final int MOST_FIGURES = 200;
}
