<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Redraw</author>
    <last-modified>2026-12-21T12:15:58.386Z</last-modified>
    <description>How far can a league table of 65 London schools be trusted?

The data are the exam scores of 4,059 pupils (Goldstein et al. 1993, from the R package mlmRev, GPL 2 or later).

Open the view: each line shows the ranks that a school could take with a new set of pupils. These are prediction intervals for empirical ranks, not confidence sets for true ranks. The ends of the table are fairly sure, and the middle is not. The node warns of two schools with fewer than 10 pupils.

Set Fraction to 'auto, 1' to see how much narrower the ordinary bootstrap makes the intervals.</description>
</workflow-metadata>