<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chalut.api.estimators">
    <!-- Projects store the id, so it must never change. -->
    <estimator id="@ID@" name="Compass search" class="org.example.template.CompassSearch"
        summary="Maximum likelihood by steps along each parameter in turn, with no standard errors."/>
  </extension>
</plugin>
