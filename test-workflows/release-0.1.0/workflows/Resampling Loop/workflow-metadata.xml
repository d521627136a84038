<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Redraw</author>
    <last-modified>2026-12-21T12:43:23.764Z</last-modified>
    <description>How long does an air conditioner run between failures, on average? Data: Proschan 1963.

GroupBy computes the mean on the data, on 999 resamples, and then without each row, for BCa. The numbers are those of the node Bootstrap for the same seed. Replace GroupBy with any nodes that give one row of numbers, or one row per key.</description>
</workflow-metadata>