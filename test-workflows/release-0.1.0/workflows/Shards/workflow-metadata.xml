<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Redraw</author>
    <last-modified>2026-12-21T12:43:56.158Z</last-modified>
    <description>How is one bootstrap split over four machines? Data: Dobson 1983.

Each Bootstrap node computes 250 replicates from its own First replicate on, and could run on any executor. Summarize Replicates takes their Replicates tables and the data, and gives exactly the tables of a single run with 1,000 replicates.</description>
</workflow-metadata>