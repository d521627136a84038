package org.knime.core.node;

public interface NodeSettingsRO {
    String getString(String key) throws InvalidSettingsException;

    String getString(String key, String absent);

    String[] getStringArray(String key, String... absent);

    double getDouble(String key) throws InvalidSettingsException;
}
