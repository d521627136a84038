<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Redraw</author>
    <last-modified>2026-12-21T12:02:51.910Z</last-modified>
    <description>Do two drugs give different amounts of extra sleep? Each of 10 patients took both (Cushny and Peebles 1905), so the differences within patients are tested.

The view shows the observed t statistic against those of data in which the mean difference is 0. The differences are skewed and few: read the column Notes.</description>
</workflow-metadata>