package org.knime.core.node;

import java.util.Map;
import java.util.TreeMap;

public final class NodeSettings implements NodeSettingsRO, NodeSettingsWO {
    private final Map<String, Object> entries = new TreeMap<>();

    /** Not in KNIME: the values by key, for the stand-in and for tests. */
    public Map<String, Object> entries() {
        return entries;
    }

    @Override
    public String getString(String key) throws InvalidSettingsException {
        return get(key, String.class);
    }

    @Override
    public String getString(String key, String absent) {
        return entries.get(key) instanceof String text ? text : absent;
    }

    @Override
    public String[] getStringArray(String key, String... absent) {
        return entries.get(key) instanceof String[] texts ? texts : absent;
    }

    @Override
    public double getDouble(String key) throws InvalidSettingsException {
        return get(key, Double.class);
    }

    @Override
    public void addString(String key, String value) {
        entries.put(key, value);
    }

    @Override
    public void addDouble(String key, double value) {
        entries.put(key, value);
    }

    private <T> T get(String key, Class<T> type) throws InvalidSettingsException {
        Object value = entries.get(key);
        if (value == null || !type.isInstance(value)) {
            throw new InvalidSettingsException("No " + type.getSimpleName() + " for key " + key);
        }
        return type.cast(value);
    }
}
