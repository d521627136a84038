<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Redraw</author>
    <last-modified>2026-12-21T12:09:11.800Z</last-modified>
    <description>How precisely do 5 samples from each of 6 batches give the mean yield of a dyestuff, and how much of the variation lies between batches?

Data: Davies and Goldsmith (1972), from the R package lme4.

Open the node's view or its third port. Ignoring the batches (scheme VI) gives about a third of the right variance; the default, scheme II, is close to it. The notes warn that 6 batches say little about their own variance.</description>
</workflow-metadata>