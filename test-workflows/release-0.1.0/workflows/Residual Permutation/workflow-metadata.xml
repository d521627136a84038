<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Redraw</author>
    <last-modified>2026-12-21T12:54:01.843Z</last-modified>
    <description>How fast did the number of phone calls from Belgium grow?

Data: yearly calls, 1950 to 1973 (Rousseeuw and Leroy 1987, from R's package MASS). From 1964 to 1969, minutes were recorded instead of calls.

The reduced model finds these six years and lists them at the fourth port. Set the reduction to none to see how they tilt the slope and widen its interval.</description>
</workflow-metadata>