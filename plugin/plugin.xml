<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.knime.workbench.repository.categories">
    <category path="/community" level-id="redraw" name="Redraw"
      description="Standard errors, intervals and tests from resampling the data."
      icon="org/redraw/knime/bootstrap/icon.png"/>
  </extension>
  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/community/redraw"
      factory-class="org.redraw.knime.bootstrap.BootstrapNodeFactory"/>
    <node category-path="/community/redraw"
      factory-class="org.redraw.knime.jackknife.JackknifeNodeFactory"
      after="org.redraw.knime.bootstrap.BootstrapNodeFactory"/>
    <node category-path="/community/redraw"
      factory-class="org.redraw.knime.permutation.PermutationTestNodeFactory"
      after="org.redraw.knime.jackknife.JackknifeNodeFactory"/>
    <node category-path="/community/redraw"
      factory-class="org.redraw.knime.bootstraptest.BootstrapTestNodeFactory"
      after="org.redraw.knime.permutation.PermutationTestNodeFactory"/>
    <node category-path="/community/redraw"
      factory-class="org.redraw.knime.rank.RankIntervalsNodeFactory"
      after="org.redraw.knime.bootstraptest.BootstrapTestNodeFactory"/>
    <node category-path="/community/redraw"
      factory-class="org.redraw.knime.crossvalidation.CrossValidationNodeFactory"
      after="org.redraw.knime.rank.RankIntervalsNodeFactory"/>
    <node category-path="/community/redraw"
      factory-class="org.redraw.knime.score.ScoreIntervalsNodeFactory"
      after="org.redraw.knime.crossvalidation.CrossValidationNodeFactory"/>
    <node category-path="/community/redraw"
      factory-class="org.redraw.knime.oneway.OneWayBootstrapNodeFactory"
      after="org.redraw.knime.score.ScoreIntervalsNodeFactory"/>
    <node category-path="/community/redraw"
      factory-class="org.redraw.knime.twoway.TwoWayBootstrapNodeFactory"
      after="org.redraw.knime.oneway.OneWayBootstrapNodeFactory"/>
    <node category-path="/community/redraw"
      factory-class="org.redraw.knime.regressionbootstrap.RegressionBootstrapNodeFactory"
      after="org.redraw.knime.twoway.TwoWayBootstrapNodeFactory"/>
    <node category-path="/community/redraw"
      factory-class="org.redraw.knime.regressionjackknife.RegressionJackknifeNodeFactory"
      after="org.redraw.knime.regressionbootstrap.RegressionBootstrapNodeFactory"/>
    <node category-path="/community/redraw"
      factory-class="org.redraw.knime.residualpermutation.ResidualPermutationNodeFactory"
      after="org.redraw.knime.regressionjackknife.RegressionJackknifeNodeFactory"/>
    <node category-path="/community/redraw"
      factory-class="org.redraw.knime.loopstart.LoopStartNodeFactory"
      after="org.redraw.knime.residualpermutation.ResidualPermutationNodeFactory"/>
    <node category-path="/community/redraw"
      factory-class="org.redraw.knime.loopend.LoopEndNodeFactory"
      after="org.redraw.knime.loopstart.LoopStartNodeFactory"/>
    <node category-path="/community/redraw"
      factory-class="org.redraw.knime.resample.ResampleTableNodeFactory"
      after="org.redraw.knime.loopend.LoopEndNodeFactory"/>
    <node category-path="/community/redraw"
      factory-class="org.redraw.knime.summarize.SummarizeNodeFactory"
      after="org.redraw.knime.resample.ResampleTableNodeFactory"/>
  </extension>
</plugin>
