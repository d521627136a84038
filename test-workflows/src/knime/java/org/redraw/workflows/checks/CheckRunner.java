package org.redraw.workflows.checks;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs JUnit inside KNIME. Its arguments are the module's folder, a folder for reports, and the checks' names. */
public final class CheckRunner implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        System.setProperty("java.awt.headless", "true");
        System.setProperty("redraw.module", arguments[0]);
        // JUnit looks for its engine there.
        Thread.currentThread().setContextClassLoader(getClass().getClassLoader());
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(Stream.of(arguments)
                                        .skip(2)
                                        .map(name -> DiscoverySelectors.selectClass(
                                                getClass().getPackageName() + "." + name))
                                        .toList())
                                .build(),
                        new Reports(Path.of(arguments[1])));
        return EXIT_OK;
    }

    @Override
    public void stop() {}

    /** A file for each test: a line with its name, then its failure if it has one. */
    private static final class Reports implements TestExecutionListener {
        private final Path folder;
        private int count;

        Reports(Path folder) {
            this.folder = folder;
        }

        @Override
        public void executionFinished(TestIdentifier test, TestExecutionResult result) {
            if (!test.isTest() && result.getThrowable().isEmpty()) {
                return;
            }
            StringWriter report = new StringWriter();
            report.write(test.getLegacyReportingName() + " " + test.getDisplayName() + "\n");
            result.getThrowable().ifPresent(failure -> failure.printStackTrace(new PrintWriter(report)));
            try {
                Files.writeString(folder.resolve("%04d.txt".formatted(count++)), report.toString());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
