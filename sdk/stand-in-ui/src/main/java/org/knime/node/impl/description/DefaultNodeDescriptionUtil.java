package org.knime.node.impl.description;

import java.io.IOException;
import java.io.StringReader;
import java.util.Collection;
import java.util.Objects;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeFactory;
import org.knime.core.util.Version;
import org.knime.node.parameters.NodeParameters;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

public final class DefaultNodeDescriptionUtil {
    private DefaultNodeDescriptionUtil() {}

    /** Refuses text that is not well-formed XML, as KNIME does. */
    @SuppressWarnings("checkstyle:ParameterNumber") // the signature is KNIME's
    public static NodeDescription createNodeDescription(
            String name,
            String icon,
            Collection<PortDescription> inputs,
            Collection<PortDescription> outputs,
            String shortDescription,
            String fullDescription,
            Collection<ExternalResource> links,
            Class<? extends NodeParameters> modelParameters,
            @Nullable Class<? extends NodeParameters> viewParameters,
            @Nullable String viewDescription,
            NodeFactory.NodeType type,
            Collection<String> keywords,
            @Nullable Version since) {
        Stream.concat(
                        Stream.of(shortDescription, fullDescription, Objects.toString(viewDescription, "")),
                        Stream.concat(inputs.stream(), outputs.stream()).map(port -> port.description))
                .forEach(DefaultNodeDescriptionUtil::parse);
        return new NodeDescription() {
            @Override
            public String getNodeName() {
                return name;
            }

            @Override
            public String getIconPath() {
                return icon;
            }
        };
    }

    /** Not in KNIME. */
    public static void parse(String fragment) {
        try {
            DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader("<text>" + fragment + "</text>")));
        } catch (ParserConfigurationException | SAXException | IOException cause) {
            throw new IllegalStateException("Not well-formed: " + fragment, cause);
        }
    }
}
