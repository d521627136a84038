package org.redraw.knime.node;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.property.hilite.HiLiteHandler;
import org.knime.core.node.property.hilite.HiLiteManager;
import org.knime.node.parameters.NodeParameters;
import org.redraw.engine.option.Option;

/**
 * A node whose outputs are each hilited on their own, since a summary's Row0 is not the input's Row0. An output that
 * holds the input's own rows is linked to the input.
 */
public abstract class HilitingNodeModel extends DialogNodeModel {
    private static final String LINKS_FILE = "hilite-links.bin";

    /** KNIME asks for a port's handler before it loads the links, so a port cannot just pass on the input's. */
    private final List<HiLiteManager> ports;

    private final BitSet linked = new BitSet();

    protected HilitingNodeModel(
            List<Option<?>> options, Class<? extends NodeParameters> parametersClass, int inputs, int outputs) {
        super(options, parametersClass, inputs, outputs);
        this.ports = Stream.generate(HiLiteManager::new).limit(outputs).toList();
    }

    /** Until the next reset, a row ID means the same row in this output as in the first input. */
    protected final void hiliteWithInput(int port) {
        synchronized (linked) {
            if (!linked.get(port)) {
                linked.set(port);
                link(port, getInHiLiteHandler(0));
            }
        }
    }

    private void link(int port, HiLiteHandler input) {
        ports.get(port).getFromHiLiteHandler().fireHiLiteEvent(input.getHiLitKeys());
        ports.get(port).addToHiLiteHandler(input);
    }

    @Override
    protected final HiLiteHandler getOutHiLiteHandler(int port) {
        return ports.get(port).getFromHiLiteHandler();
    }

    @Override
    protected final void setInHiLiteHandler(int port, HiLiteHandler replacement) {
        if (port == 0) {
            synchronized (linked) {
                ports.forEach(HiLiteManager::removeAllToHiliteHandlers);
                // Not the argument, which is null for an input that is not connected.
                linked.stream().forEach(output -> link(output, getInHiLiteHandler(0)));
            }
        }
    }

    private void unlink() {
        synchronized (linked) {
            linked.clear();
            ports.forEach(HiLiteManager::removeAllToHiliteHandlers);
        }
    }

    @Override
    protected void reset() {
        unlink();
    }

    @Override
    protected final void onDispose() {
        unlink();
    }

    @Override
    protected void saveInternals(File folder, ExecutionMonitor monitor) throws IOException {
        synchronized (linked) {
            if (!linked.isEmpty()) {
                Files.write(folder.toPath().resolve(LINKS_FILE), linked.toByteArray());
            }
        }
    }

    @Override
    protected void loadInternals(File folder, ExecutionMonitor monitor) throws IOException {
        Path file = folder.toPath().resolve(LINKS_FILE);
        if (Files.exists(file)) {
            BitSet.valueOf(Files.readAllBytes(file)).stream().forEach(this::hiliteWithInput);
        }
    }
}
