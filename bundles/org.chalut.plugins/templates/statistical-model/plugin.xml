<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chalut.api.models">
    <!-- Projects store the id, so it must never change. -->
    <model id="@ID@" group="assessment" name="Trend of an index" class="org.example.template.IndexTrend"
        summary="The yearly rate of change of a biomass index, and its level some years ahead."/>
  </extension>
</plugin>
