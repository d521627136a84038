<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Redraw</author>
    <last-modified>2026-12-21T12:02:31.732Z</last-modified>
    <description>Which model better predicts a poor outcome after a brain haemorrhage, logistic regression or naive Bayes? The data are 113 patients (Turck et al. 2010). Both models learn from one half and predict the other.

Each predictor appends its probabilities, with its own suffix, so Score Intervals finds its columns by their names. The rows 'a - b' compare the models. The view has their ROC curves.</description>
</workflow-metadata>