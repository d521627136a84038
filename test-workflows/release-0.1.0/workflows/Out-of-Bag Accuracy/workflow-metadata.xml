<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Redraw</author>
    <last-modified>2026-12-21T12:43:52.435Z</last-modified>
    <description>How often does a decision tree name a new flower's species correctly? Data: Anderson 1935, Fisher 1936.

The tree learns from each resample and is scored on the rows that the resample left out. Estimate is the mean of those accuracies. Apparent Value, the accuracy on the training rows, is higher.</description>
</workflow-metadata>