<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.redraw.feature" label="Redraw" version="0.2.0" provider-name="Redraw">
  <description>Resampling nodes: bootstrap, jackknife, permutation tests and cross-validation.</description>
  <copyright>Copyright 2026 the Redraw project.</copyright>
  <license url="https://www.apache.org/licenses/LICENSE-2.0">
    Redraw is under the Apache License, Version 2.0. It includes Apache Commons RNG and Apache ECharts, under the same
    licence; ECharts has parts of d3, under the BSD 3-Clause License. The texts are in each bundle's META-INF folder.
  </license>

  <plugin id="org.redraw.knime" version="0.0.0"/>
  <plugin id="org.redraw.engine" version="0.0.0"/>
  <plugin id="org.apache.commons.rng" version="0.0.0"/>
  <plugin id="org.apache.commons.rng.core" version="0.0.0"/>
  <plugin id="org.apache.commons.rng.sampling" version="0.0.0"/>
</feature>
