<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Redraw</author>
    <last-modified>2026-12-21T11:51:30.359Z</last-modified>
    <description>How long does an aircraft's air conditioning run between failures? The 12 times (Proschan 1963) are strongly skewed, so the usual t interval is a poor guide.

The automatic interval for the mean reaches much further above the estimate than below it; the node's view shows why. BCa, the usual choice elsewhere, stands beside it: on 12 rows it is too short, and the node warns of that.</description>
</workflow-metadata>