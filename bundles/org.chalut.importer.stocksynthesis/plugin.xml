<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chalut.api.importers">
    <importer id="stock-synthesis" name="Stock Synthesis data files"
        summary="Landings, discards, indices and length compositions from the data files of versions 3.24 and 3.30."
        class="org.chalut.importer.stocksynthesis.internal.StockSynthesisImporter"/>
  </extension>
</plugin>
