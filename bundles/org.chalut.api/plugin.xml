<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="importers" name="Importers" schema="schema/importers.exsd"/>
  <extension-point id="models" name="Models" schema="schema/models.exsd"/>
  <extension-point id="estimators" name="Estimators" schema="schema/estimators.exsd"/>
  <extension-point id="studies" name="Studies" schema="schema/studies.exsd"/>
  <extension-point id="strategies" name="Strategies" schema="schema/strategies.exsd"/>
  <extension-point id="stocks" name="Stocks" schema="schema/stocks.exsd"/>
</plugin>
