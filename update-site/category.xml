<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.redraw.feature">
    <category name="redraw"/>
  </feature>
  <feature id="org.redraw.feature.source">
    <category name="redraw"/>
  </feature>
  <category-def name="redraw" label="Redraw">
    <description>Resampling methods for KNIME Analytics Platform.</description>
  </category-def>
</site>
