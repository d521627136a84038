<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Redraw</author>
    <last-modified>2026-12-21T12:53:53.956Z</last-modified>
    <description>How much longer is the stopping distance for each mile per hour, and at what speed does the fitted line reach 0?

Data: 50 cars of the 1920s (Ezekiel 1930, from R's package datasets).

Fast cars scatter more, so the wild bootstrap keeps each residual in its row. The function (-b0)/b1 is the speed at which the line reaches 0. Compare its bootstrap interval with Fieller's and the delta method's.</description>
</workflow-metadata>