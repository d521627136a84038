package org.redraw.workflows;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** An entry, or a group of them, in the XML in which KNIME saves settings. */
public record Setting(Element element) {
    static Setting read(Path file) throws Exception {
        return new Setting(DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getDocumentElement());
    }

    public Map<String, Setting> children() {
        Map<String, Setting> children = new LinkedHashMap<>();
        for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element entry) {
                children.put(entry.getAttribute("key"), new Setting(entry));
            }
        }
        return children;
    }

    public Setting get(String key) {
        return children().get(key);
    }

    public boolean isGroup() {
        return !element.hasAttribute("type") && get("array-size") == null;
    }

    public String text() {
        return element.getAttribute("value");
    }

    /** For anything but a group. */
    public Object value() {
        return switch (element.getAttribute("type")) {
            case "xstring" -> text();
            case "xint" -> Integer.valueOf(text());
            case "xdouble" -> Double.valueOf(text());
            case "xboolean" -> Boolean.valueOf(text());
            default ->
                IntStream.range(0, (Integer) get("array-size").value())
                        .mapToObj(index -> get(String.valueOf(index)).text())
                        .toArray(String[]::new);
        };
    }

    /** Changes the entry in memory. */
    public void set(List<String> path, String text) {
        if (path.isEmpty()) {
            element.setAttribute("value", text);
        } else {
            get(path.get(0)).set(path.subList(1, path.size()), text);
        }
    }
}
