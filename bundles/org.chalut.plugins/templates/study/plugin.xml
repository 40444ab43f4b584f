<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chalut.api.studies">
    <!-- Projects store the id, so it must never change. -->
    <study id="@ID@" name="Scaled data" class="org.example.template.ScaledData"
        summary="Reruns any analysis with one dataset multiplied by some factors."/>
  </extension>
</plugin>
