<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chalut.api.importers">
    <importer id="table" name="tables in CSV, TSV, spaced text or XLSX"
        summary="Long or wide tables and lists of records, read by their headers in English or French."
        class="org.chalut.importer.table.internal.TableImporter"/>
  </extension>
</plugin>
