<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chalut.api.importers">
    <importer id="lowestoft" name="Lowestoft VPA files"
        summary="The index, data and tuning files of the Lowestoft (CEFAS) VPA suite."
        class="org.chalut.importer.lowestoft.internal.LowestoftImporter"/>
  </extension>
</plugin>
