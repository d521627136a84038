package org.redraw.engine.choice;

/** What the range of ranks beside an item says. */
public enum RankInterval implements Choice {
    PREDICTION(
            "rank prediction",
            "Rank in a repeat",
            "Where the item would rank if the study were repeated. Each interval is about one item."),
    SIMULTANEOUS(
            "simultaneous",
            "True rank, for all items at once",
            "Confidence sets that hold the true ranks of all items at once, and the items that may be best. Choose it to claim that one item beats another."),
    CONDITIONAL_MEAN(
            "conditional mean rank",
            "Conditional mean rank",
            "How far the item's own luck moves its rank in a repeat, with the luck of all the others averaged out.");

    private final String label;
    private final String title;
    private final String explanation;

    RankInterval(String label, String title, String explanation) {
        this.label = label;
        this.title = title;
        this.explanation = explanation;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public String explanation() {
        return explanation;
    }
}
