package org.knime.node.impl.description;

public final class PortDescription {
    final String description;

    private PortDescription(String description) {
        this.description = description;
    }

    public static PortDescription fixedPort(String name, String description) {
        return new PortDescription(description);
    }

    public static PortDescription dynamicPort(String group, String name, String description) {
        return new PortDescription(description);
    }
}
