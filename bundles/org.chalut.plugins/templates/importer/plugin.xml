<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chalut.api.importers">
    <!-- Projects store the id, so it must never change. -->
    <importer id="@ID@" name="Yearly landings" class="org.example.template.LandingsImporter"
        summary="Lines of a year and its landings in tonnes, under the heading LANDINGS."/>
  </extension>
</plugin>
