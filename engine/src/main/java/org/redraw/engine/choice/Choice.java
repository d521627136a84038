package org.redraw.engine.choice;

import java.util.Locale;

/** One entry of a closed list. */
public interface Choice {
    /** The enum constant's name. */
    String name();

    /** How tables and dialogs name it. */
    String label();

    /** How the command line and saved settings name it. It never changes. */
    default String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
