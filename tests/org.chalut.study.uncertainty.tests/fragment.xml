<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<fragment>
  <extension point="org.chalut.api.models">
    <model id="test-level" name="Level" summary="The geometric mean of an index."
        class="org.chalut.study.uncertainty.internal.LevelModel"/>
    <model id="test-by-age" name="Catch at age" summary="A separable model with random recruits."
        class="org.chalut.study.uncertainty.internal.SeparableModel"/>
  </extension>
</fragment>
