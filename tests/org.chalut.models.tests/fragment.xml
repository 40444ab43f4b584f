<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<fragment>
  <extension point="org.chalut.api.estimators">
    <estimator id="at-start" name="At the start" summary="Evaluates a model at its starting values."
        class="org.chalut.engine.run.AtStart"/>
  </extension>
</fragment>
