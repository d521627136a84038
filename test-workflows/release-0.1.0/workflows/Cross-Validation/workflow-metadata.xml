<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Redraw</author>
    <last-modified>2026-12-21T11:51:32.924Z</last-modified>
    <description>How well does a car's speed predict its stopping distance? The data are 50 cars of the 1920s (Ezekiel 1930).

Ten rounds of ten-fold cross-validation give the error, in feet, on cars that the fit has not seen. Compare Estimate with Apparent Error, the error on the rows that were fitted.</description>
</workflow-metadata>