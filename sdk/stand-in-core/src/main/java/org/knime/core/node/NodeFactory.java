package org.knime.core.node;

import java.net.URL;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

public abstract class NodeFactory<T extends NodeModel> {
    public enum NodeType {
        Manipulator,
        LoopStart,
        LoopEnd
    }

    private @Nullable NodeDescription description;

    protected NodeFactory(boolean lazyInitialization) {}

    public synchronized void init() {
        description = createNodeDescription();
    }

    public final String getNodeName() {
        return Objects.requireNonNull(description).getNodeName();
    }

    public @Nullable URL getIcon() {
        return getClass().getResource(Objects.requireNonNull(description).getIconPath());
    }

    protected abstract NodeDescription createNodeDescription();

    public abstract T createNodeModel();

    protected abstract int getNrNodeViews();

    public abstract @Nullable NodeView<T> createNodeView(int index, T model);

    protected abstract boolean hasDialog();

    protected abstract NodeDialogPane createNodeDialogPane();
}
