package org.knime.core.node;

import java.util.Map;
import java.util.TreeMap;

public final class NodeSettings implements NodeSettingsRO, NodeSettingsWO {
    private final Map<String, Object> entries = new TreeMap<>();

    /** Not in KNIME: the values by key, for the stand-in and for tests. */
    public Map<String, Object> entries() {
        return entries;
    }
}
