package org.redraw.engine.choice;

import java.util.Locale;

/** One entry of a closed list. */
public interface Choice {
    /** The enum constant's name. */
    String name();

    /** How tables name it. */
    String label();

    /** How a dialog's list names it. */
    default String title() {
        return label().substring(0, 1).toUpperCase(Locale.ROOT) + label().substring(1);
    }

    /** What it means and when to choose it, in plain sentences for someone who is no statistician. */
    default String explanation() {
        return "";
    }

    /** How the command line and saved settings name it. It never changes. */
    default String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
