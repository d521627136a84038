package org.redraw.knime.node;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.ConfigurableNodeFactory;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.context.NodeCreationConfiguration;
import org.knime.core.webui.data.ApplyDataService;
import org.knime.core.webui.data.InitialDataService;
import org.knime.core.webui.data.RpcDataService;
import org.knime.core.webui.node.dialog.NodeDialog;
import org.knime.core.webui.node.dialog.NodeDialogFactory;
import org.knime.core.webui.node.dialog.SettingsType;
import org.knime.core.webui.node.dialog.defaultdialog.DefaultNodeDialog;
import org.knime.core.webui.node.dialog.defaultdialog.NodeParametersUtil;
import org.knime.core.webui.node.view.NodeView;
import org.knime.core.webui.node.view.NodeViewFactory;
import org.knime.core.webui.page.Page;
import org.knime.node.impl.description.DefaultNodeDescriptionUtil;
import org.knime.node.impl.description.PortDescription;
import org.knime.node.parameters.NodeParameters;

/**
 * A factory for nodes with a declared dialog. KNIME's internal API is called only here and in {@code Dialog}.
 *
 * <p>KNIME's public {@code DefaultNodeFactory} does not serve: its view's page cannot see the node's result.
 *
 * @param <M> the node's model
 */
@SuppressWarnings("restriction")
public abstract class ModernNodeFactory<M extends NodeModel> extends ConfigurableNodeFactory<M>
        implements NodeDialogFactory {
    private static final String ANSWER = "The answer in one sentence, the results, and a sentence on the methods. ";

    private final NodeHelp help;
    private final Class<? extends NodeParameters> parameters;

    @SuppressWarnings("this-escape") // init() reads only the fields of this class
    protected ModernNodeFactory(NodeHelp help, Class<? extends NodeParameters> parameters) {
        // Lazily, or KNIME would ask for the description before the fields are set.
        super(true);
        this.help = help;
        this.parameters = parameters;
        init();
    }

    /** Asked before the constructor of a subclass has run. */
    protected NodeType nodeType() {
        return NodeType.Manipulator;
    }

    protected final Class<? extends NodeParameters> parameters() {
        return parameters;
    }

    public static <P extends NodeParameters> P create(Class<P> type) {
        return NodeParametersUtil.createSettings(type);
    }

    public static <P extends NodeParameters> P load(Class<P> type, NodeSettingsRO settings)
            throws InvalidSettingsException {
        return NodeParametersUtil.loadSettings(settings, type);
    }

    public static void save(NodeParameters parameters, NodeSettingsWO settings) {
        NodeParametersUtil.saveSettings(parameters.getClass(), parameters, settings);
    }

    @Override
    protected final NodeDescription createNodeDescription() {
        return DefaultNodeDescriptionUtil.createNodeDescription(
                help.name(),
                "icon.png",
                describe(help.inputs()),
                describe(help.outputs()),
                help.summary(),
                NodeHelp.manual(getClass()),
                List.of(),
                parameters,
                null,
                help.view().isEmpty() ? null : ANSWER + help.view(),
                nodeType(),
                help.keywords(),
                null);
    }

    /** With the ports that the node starts with. */
    @Override
    @SuppressWarnings("deprecation")
    public abstract M createNodeModel();

    /** The ports are fixed, unless a subclass says otherwise. */
    @Override
    protected Optional<PortsConfigurationBuilder> createPortsConfigBuilder() {
        return Optional.empty();
    }

    @Override
    protected M createNodeModel(NodeCreationConfiguration configuration) {
        return createNodeModel();
    }

    private static List<PortDescription> describe(List<NodeHelp.Port> ports) {
        return ports.stream()
                .map(port -> port.group()
                        .map(group -> PortDescription.dynamicPort(group, port.name(), port.description()))
                        .orElseGet(() -> PortDescription.fixedPort(port.name(), port.description())))
                .toList();
    }

    @Override
    public final NodeDialog createNodeDialog() {
        return new DefaultNodeDialog(SettingsType.MODEL, parameters);
    }

    @Override
    protected final boolean hasDialog() {
        return false;
    }

    @Override
    @SuppressWarnings("removal")
    protected final NodeDialogPane createNodeDialogPane() {
        throw new UnsupportedOperationException("The node has no Swing dialog.");
    }

    @Override
    @SuppressWarnings("removal")
    protected final NodeDialogPane createNodeDialogPane(NodeCreationConfiguration configuration) {
        return createNodeDialogPane();
    }

    @Override
    protected final int getNrNodeViews() {
        return help.view().isEmpty() ? 0 : 1;
    }

    @Override
    public final org.knime.core.node.@Nullable NodeView<M> createNodeView(int index, M model) {
        return null;
    }

    /**
     * Adds the HTML view of the node's result. The model must not be a {@code ViewHideable}: the layout editor of KNIME
     * 5.8 then offers a tick box that only legacy views can take, and fails to apply anything in that component.
     *
     * @param <M> the node's model
     */
    public abstract static class WithView<M extends ResultNodeModel> extends ModernNodeFactory<M>
            implements NodeViewFactory<M> {
        protected WithView(NodeHelp help, Class<? extends NodeParameters> parameters) {
            super(help, parameters);
        }

        @Override
        public final NodeView createNodeView(M model) {
            return new PageView(model::page);
        }
    }

    /** A page that holds all its data, so it needs no services and no settings. */
    private record PageView(Page.StringSupplier html) implements NodeView {
        @Override
        public Page getPage() {
            return Page.create().fromString(html).relativePath("index.html");
        }

        /** The page itself tells a report when it has drawn. */
        @Override
        public boolean canBeUsedInReport() {
            return true;
        }

        @Override
        public <D> Optional<InitialDataService<D>> createInitialDataService() {
            return Optional.empty();
        }

        @Override
        public Optional<RpcDataService> createRpcDataService() {
            return Optional.empty();
        }

        @Override
        public <D> Optional<ApplyDataService<D>> createApplyDataService() {
            return Optional.empty();
        }

        @Override
        public void validateSettings(NodeSettingsRO settings) {}

        @Override
        public void loadValidatedSettingsFrom(NodeSettingsRO settings) {}
    }
}
