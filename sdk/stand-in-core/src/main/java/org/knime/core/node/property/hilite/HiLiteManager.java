package org.knime.core.node.property.hilite;

import java.util.Set;

public final class HiLiteManager {
    private final HiLiteHandler own = new HiLiteHandler();

    public HiLiteHandler getFromHiLiteHandler() {
        return own;
    }

    public void addToHiLiteHandler(HiLiteHandler other) {
        own.linked.add(other);
        other.linked.add(own);
    }

    public void removeAllToHiliteHandlers() {
        Set.copyOf(own.linked).forEach(other -> other.linked.remove(own));
        own.linked.clear();
    }
}
