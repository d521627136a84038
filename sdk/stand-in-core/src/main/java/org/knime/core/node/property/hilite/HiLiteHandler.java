package org.knime.core.node.property.hilite;

import java.util.HashSet;
import java.util.Set;
import org.knime.core.data.RowKey;

public class HiLiteHandler {
    final Set<HiLiteHandler> linked = new HashSet<>();
    private final Set<RowKey> hilit = new HashSet<>();

    public Set<RowKey> getHiLitKeys() {
        return Set.copyOf(hilit);
    }

    public synchronized void fireHiLiteEvent(Set<RowKey> keys) {
        if (hilit.addAll(keys)) {
            linked.forEach(other -> other.fireHiLiteEvent(keys));
        }
    }
}
