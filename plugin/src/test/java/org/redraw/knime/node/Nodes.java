package org.redraw.knime.node;

import java.io.File;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Named;
import org.knime.core.webui.node.dialog.defaultdialog.NodeParametersUtil;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The nodes that plugin.xml registers. A new node is tested as soon as it is there. */
final class Nodes {
    static final String ALL = "org.redraw.knime.node.Nodes#all";

    private Nodes() {}

    static List<Named<ModernNodeFactory<?>>> all() throws Exception {
        NodeList nodes = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new File("plugin.xml"))
                .getElementsByTagName("node");
        List<Named<ModernNodeFactory<?>>> factories = new ArrayList<>();
        for (int node = 0; node < nodes.getLength(); node++) {
            Class<?> type = Class.forName(((Element) nodes.item(node)).getAttribute("factory-class"));
            factories.add(Named.of(type.getSimpleName(), (ModernNodeFactory<?>)
                    type.getConstructor().newInstance()));
        }
        return factories;
    }

    static DialogNodeModel model(ModernNodeFactory<?> factory) {
        return (DialogNodeModel) factory.createNodeModel();
    }

    /** The saved fields of a node's dialog, by key. */
    static Map<String, Field> fields(ModernNodeFactory<?> factory) {
        return NodeParametersUtil.persisted(factory.parameters());
    }

    static <T> T create(Class<T> type) throws ReflectiveOperationException {
        Constructor<T> constructor = type.getDeclaredConstructor();
        constructor.setAccessible(true);
        return constructor.newInstance();
    }
}
