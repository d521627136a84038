package org.knime.core.node;

public abstract class NodeDescription {
    public abstract String getNodeName();

    public abstract String getIconPath();
}
