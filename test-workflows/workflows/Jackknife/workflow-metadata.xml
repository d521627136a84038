<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Redraw</author>
    <last-modified>2026-12-21T12:02:31.732Z</last-modified>
    <description>By what factor did cities grow from 1920 (u) to 1930 (x)? The data are 10 cities of the United States (Cochran 1977), and the estimate is the ratio of the two means.

A ratio is biased on so few rows; the jackknife estimates by how much. For the column Bias, the advanced setting Summary table is Full. The view and the second table show which cities drive the result.</description>
</workflow-metadata>