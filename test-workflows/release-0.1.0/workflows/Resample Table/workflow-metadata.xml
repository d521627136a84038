<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Redraw</author>
    <last-modified>2026-12-21T12:43:57.384Z</last-modified>
    <description>What do resamples of whole batches look like? Data: Davies and Goldsmith 1972.

The second port holds the data as replicate 0, and then 20 resamples. A batch that was drawn twice has the values 1 and 2 in the column Copy. A GroupBy on Replicate gives a statistic for each, and Summarize Replicates its interval.</description>
</workflow-metadata>