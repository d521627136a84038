package org.redraw.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UpdateSiteIT {
    private static Site site;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws IOException {
        site = Site.unpack(folder);
    }

    @Test
    void itHoldsRedrawAndItsGeneratorsButNoStandInAndNoCommonsMath() throws IOException {
        assertThat(site.bundles())
                .extracting(Site.Bundle::name)
                .containsExactlyInAnyOrder(
                        "org.redraw.knime",
                        "org.redraw.knime.source",
                        "org.redraw.engine",
                        "org.redraw.engine.source",
                        "org.apache.commons.rng",
                        "org.apache.commons.rng.core",
                        "org.apache.commons.rng.sampling");
        for (Site.Bundle bundle : site.bundles()) {
            assertThat(entries(bundle.location()))
                    .noneMatch(name -> name.startsWith("org/knime/")
                            || name.startsWith("org/apache/commons/math")
                            || name.endsWith(".jar"));
        }
    }

    @Test
    void itHasACategoryAndASourceFeatureAndTheFeatureHasALicenceAndACopyright() throws IOException {
        try (ZipFile content = new ZipFile(site.folder().resolve("content.jar").toFile())) {
            assertThat(new String(
                            content.getInputStream(content.getEntry("content.xml"))
                                    .readAllBytes(),
                            StandardCharsets.UTF_8))
                    .contains(
                            "org.eclipse.equinox.p2.type.category",
                            "org.redraw.feature.source.feature.group",
                            "<copyright>",
                            "Apache License, Version 2.0",
                            "Commons RNG",
                            "ECharts");
        }
    }

    @Test
    void aSourceBundleHasTheSourceOfEachOfItsBundlesClasses() throws IOException {
        Map<String, Site.Bundle> bundles =
                site.bundles().stream().collect(Collectors.toMap(Site.Bundle::name, bundle -> bundle));
        for (String name : List.of("org.redraw.knime", "org.redraw.engine")) {
            Site.Bundle sources = bundles.get(name + ".source");
            assertThat(sources.version()).isEqualTo(bundles.get(name).version());
            assertThat(entries(sources.location()))
                    .containsAll(entries(bundles.get(name).location()).stream()
                            .filter(entry -> entry.endsWith(".class"))
                            .map(entry -> entry.replaceAll("(\\$.*)?\\.class", ".java"))
                            .toList());
        }
    }

    @Test
    void everyBundleCarriesItsLicenceAndNotices() throws IOException {
        for (Site.Bundle bundle : site.bundles()) {
            List<String> entries = entries(bundle.location());
            assertThat(entries).as(bundle.name()).anyMatch(name -> name.startsWith("META-INF/LICENSE"));
            if (!bundle.name().startsWith("org.redraw")) {
                assertThat(entries).anyMatch(name -> name.startsWith("META-INF/NOTICE"));
            }
            if (bundle.name().equals("org.redraw.engine")) {
                assertThat(entries).contains("META-INF/licenses/echarts/LICENSE", "META-INF/licenses/echarts/NOTICE");
            }
        }
    }

    private static List<String> entries(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }
}
