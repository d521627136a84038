<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Redraw</author>
    <last-modified>2026-12-21T12:53:58.212Z</last-modified>
    <description>How sure is the slope of stopping distance on speed, and which cars move it most?

Data: 50 cars of the 1920s (Ezekiel 1930, from R's package datasets).

Wu's weighted jackknife deletes each row in turn. Its standard error equals the sandwich HC2. The view shows each car's effect on the slope.</description>
</workflow-metadata>