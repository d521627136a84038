package org.redraw.probe;

import java.util.Objects;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.knime.core.node.NodeFactory;

/** Instantiates each of Redraw's node factories through the extension registry, and prints a line about it. */
public final class NodeLister implements IApplication {
    @Override
    public Object start(IApplicationContext context) throws CoreException {
        for (IConfigurationElement node :
                RegistryFactory.getRegistry().getConfigurationElementsFor("org.knime.workbench.repository.nodes")) {
            if (node.getContributor().getName().equals("org.redraw.knime")) {
                NodeFactory<?> factory = (NodeFactory<?>) node.createExecutableExtension("factory-class");
                Objects.requireNonNull(factory.createNodeModel());
                String icon = Objects.requireNonNull(factory.getIcon()).getPath();
                System.out.println(String.join(
                        " | ",
                        "node",
                        node.getAttribute("category-path"),
                        factory.getNodeName(),
                        factory.getClass().getName(),
                        icon));
            }
        }
        return EXIT_OK;
    }

    @Override
    public void stop() {}
}
