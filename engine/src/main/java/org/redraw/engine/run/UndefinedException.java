package org.redraw.engine.run;

import java.util.Objects;

/** One result does not exist on its data. The message becomes its note, and the other results go on. */
public final class UndefinedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UndefinedException(String reason) {
        super(reason);
    }

    public String reason() {
        return Objects.requireNonNull(getMessage());
    }
}
