<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Redraw</author>
    <last-modified>2026-12-21T12:09:15.632Z</last-modified>
    <description>Six samples of penicillin were each tested on 24 plates. How precisely does that give the mean diameter of the inhibition zone, for new samples on new plates?

Data: Davies and Goldsmith (1972), from the R package lme4.

Open the node's view or its third port. Taking the 144 values for independent (scheme I) gives a twenty-third of the right variance; the default, the shrunk scheme, matches it. The intraclass correlations show why: the samples account for most of the variation, and there are only six.</description>
</workflow-metadata>