<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chalut.api.models">
    <!-- Projects store the id, so it must never change. -->
    <model id="@ID@" name="Mean catch" class="org.example.template.MeanCatch"
        summary="Advice for a stock with few data: a share of its recent mean catch."/>
  </extension>
</plugin>
