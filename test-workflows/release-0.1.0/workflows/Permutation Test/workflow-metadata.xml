<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Redraw</author>
    <last-modified>2026-12-21T12:02:50.465Z</last-modified>
    <description>Does a treatment change the yield of plants? The data are the dry weights of 10 plants under each of 3 conditions (Dobson 1983); the second treatment is compared with the control.

The node goes through all 184,756 ways to split the 20 plants, so the p-value is exact. Lower and Upper bound the gain in weight.</description>
</workflow-metadata>