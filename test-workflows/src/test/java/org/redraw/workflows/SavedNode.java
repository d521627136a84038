package org.redraw.workflows;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeDriver;
import org.knime.core.node.NodeFactory;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** A node as KNIME saved it in a settings.xml. */
record SavedNode(NodeFactory<?> factory, Map<String, Object> settings) {
    static SavedNode read(Path file) throws Exception {
        Map<String, Element> node = children(DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getDocumentElement());
        Map<String, Object> settings = new HashMap<>();
        children(node.get("model")).forEach((key, entry) -> settings.put(key, value(entry)));
        return new SavedNode(
                (NodeFactory<?>) Class.forName(node.get("factory").getAttribute("value"))
                        .getConstructor()
                        .newInstance(),
                settings);
    }

    /** The node on the stand-in, with its settings loaded. */
    NodeDriver load() throws InvalidSettingsException {
        NodeDriver node = new NodeDriver(factory.createNodeModel());
        node.load(settings);
        return node;
    }

    private static Object value(Element entry) {
        String text = entry.getAttribute("value");
        return switch (entry.getAttribute("type")) {
            case "xstring" -> text;
            case "xint" -> Integer.valueOf(text);
            case "xdouble" -> Double.valueOf(text);
            case "xboolean" -> Boolean.valueOf(text);
            default -> nested(children(entry));
        };
    }

    private static Object nested(Map<String, Element> entries) {
        if (entries.containsKey("manualFilter")) {
            return new ColumnFilter(
                    (String[]) value(children(entries.get("manualFilter")).get("manuallySelected")));
        }
        return IntStream.range(0, (Integer) value(entries.get("array-size")))
                .mapToObj(index -> entries.get(String.valueOf(index)).getAttribute("value"))
                .toArray(String[]::new);
    }

    private static Map<String, Element> children(Element config) {
        Map<String, Element> children = new HashMap<>();
        for (Node child = config.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element element) {
                children.put(element.getAttribute("key"), element);
            }
        }
        return children;
    }
}
