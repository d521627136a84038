<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="org.knime.workbench.repository.nodes" name="Nodes"/>
  <extension-point id="org.knime.workbench.repository.categories" name="Categories"/>
</plugin>
