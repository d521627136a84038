package org.redraw.workflows.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.node.Node;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeModel;
import org.knime.core.node.extension.NodeSpecCollectionProvider;
import org.knime.core.node.workflow.FileNativeNodeContainerPersistor;
import org.knime.gateway.api.webui.entity.NodeTemplateEnt;
import org.knime.gateway.impl.webui.repo.NodeCategories;
import org.knime.gateway.impl.webui.repo.NodeRepository;
import org.knime.gateway.impl.webui.repo.NodeSearch;

/** Asks the classes that are behind the node repository in KNIME's window. */
class RepositoryCheck {
    private static final NodeRepository REPOSITORY = new NodeRepository();

    @ParameterizedTest
    @MethodSource(Nodes.FACTORIES)
    void theNodeHasItsHelpAndIcon(String name) throws Exception {
        NodeFactory<NodeModel> factory = FileNativeNodeContainerPersistor.loadNodeFactory(name);

        assertThat(new Node(factory).invokeGetNodeDescription().getIntro().orElseThrow())
                .contains("When it misleads");
        assertThat(factory.getIcon()).isNotNull().isNotEqualTo(NodeFactory.getDefaultIcon());
    }

    @Test
    void allNodesAreInRedrawsCategory() {
        NodeCategories categories =
                new NodeCategories(REPOSITORY, NodeSpecCollectionProvider.getInstance()::getCategoryExtensions);

        assertThat(categories.getCategoryEnt(List.of("community", "redraw")).getNodes())
                .map(NodeTemplateEnt::getId)
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(Nodes.factories());
    }

    @Test
    void theSearchForRedrawFindsThemAll() throws Exception {
        assertThat(search("redraw", 2 * Nodes.factories().size()))
                .map(NodeTemplateEnt::getId)
                .containsAll(Nodes.factories());
    }

    @ParameterizedTest
    @CsvSource({
        "median, Bootstrap",
        "anova, Permutation Test",
        "mann whitney, Permutation Test",
        "time series, Bootstrap"
    })
    void theSearchFindsANodeForTheUsersWordAmongItsFirstHits(String word, String node) throws Exception {
        assertThat(search(word, 15)).map(NodeTemplateEnt::getName).contains(node);
    }

    private static List<NodeTemplateEnt> search(String text, int hits) throws Exception {
        return new NodeSearch(REPOSITORY)
                .searchNodes(text, List.of(), false, 0, hits, true, null, null)
                .getNodes();
    }
}
