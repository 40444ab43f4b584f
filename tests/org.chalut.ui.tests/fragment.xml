<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<fragment>
  <extension point="org.chalut.api.models">
    <model id="probe" name="Probe" summary="A method of the tests, of which the workbench knows nothing."
        class="org.chalut.ui.internal.testing.Probe"/>
  </extension>
</fragment>
