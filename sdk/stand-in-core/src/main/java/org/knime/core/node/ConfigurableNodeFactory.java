package org.knime.core.node;

import java.util.Optional;
import org.knime.core.node.context.NodeCreationConfiguration;
import org.knime.core.node.port.PortType;

public abstract class ConfigurableNodeFactory<T extends NodeModel> extends NodeFactory<T> {
    protected ConfigurableNodeFactory(boolean lazyInitialization) {
        super(lazyInitialization);
    }

    protected abstract Optional<PortsConfigurationBuilder> createPortsConfigBuilder();

    protected abstract T createNodeModel(NodeCreationConfiguration configuration);

    protected abstract NodeDialogPane createNodeDialogPane(NodeCreationConfiguration configuration);

    /** The stand-in has no editor in which to add ports, so it keeps nothing. */
    protected static final class PortsConfigurationBuilder {
        public PortsConfigurationBuilder() {}

        public void addFixedInputPortGroup(String group, PortType... types) {}

        public void addFixedOutputPortGroup(String group, PortType... types) {}

        public void addOptionalPortGroup(String group, PortType... types) {}
    }
}
