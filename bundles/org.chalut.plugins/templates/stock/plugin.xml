<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chalut.api.stocks">
    <!-- Projects store the id, so it must never change. -->
    <stock id="@ID@" name="Simulated stock" class="org.example.template.SimulatedStock"
        summary="Simulated catches at age, with a VPA."/>
  </extension>
</plugin>
