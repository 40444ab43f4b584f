<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.chalut.feature" label="Chalut" version="0.1.0.qualifier" provider-name="Chalut">
  <description>Fish stock assessment: from catch records to the state of a stock and a quota.</description>

  <includes id="org.chalut.thirdparty.platform" version="0.0.0"/>
  <includes id="org.chalut.thirdparty.p2" version="0.0.0"/>
  <includes id="org.chalut.thirdparty.birt" version="0.0.0"/>
  <includes id="org.chalut.thirdparty.xmlgraphics" version="0.0.0"/>
  <includes id="org.chalut.thirdparty.poi" version="0.0.0"/>
  <includes id="org.chalut.thirdparty.wrapped" version="0.0.0"/>

  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.x86_64" os="macosx" ws="cocoa" arch="x86_64" version="0.0.0"/>

  <!-- The platform -->
  <plugin id="org.chalut.numerics" version="0.0.0"/>
  <plugin id="org.chalut.api" version="0.0.0"/>
  <plugin id="org.chalut.workspace" version="0.0.0"/>
  <plugin id="org.chalut.engine" version="0.0.0"/>
  <plugin id="org.chalut.plugins" version="0.0.0"/>
  <plugin id="org.chalut.launcher" version="0.0.0"/>

  <!-- Libraries and contributions -->
  <plugin id="org.chalut.text" version="0.0.0"/>
  <plugin id="org.chalut.fisheries" version="0.0.0"/>
  <plugin id="org.chalut.length" version="0.0.0"/>
  <plugin id="org.chalut.importer.lowestoft" version="0.0.0"/>
  <plugin id="org.chalut.importer.table" version="0.0.0"/>
  <plugin id="org.chalut.importer.stocksynthesis" version="0.0.0"/>
  <plugin id="org.chalut.model.cohort" version="0.0.0"/>
  <plugin id="org.chalut.model.advice" version="0.0.0"/>
  <plugin id="org.chalut.model.depletion" version="0.0.0"/>
  <plugin id="org.chalut.model.historical" version="0.0.0"/>
  <plugin id="org.chalut.model.production" version="0.0.0"/>
  <plugin id="org.chalut.model.length" version="0.0.0"/>
  <plugin id="org.chalut.model.inout" version="0.0.0"/>
  <plugin id="org.chalut.model.sampling" version="0.0.0"/>
  <plugin id="org.chalut.estimator.standard" version="0.0.0"/>
  <plugin id="org.chalut.study.simulation" version="0.0.0"/>
  <plugin id="org.chalut.study.experiment" version="0.0.0"/>
  <plugin id="org.chalut.study.uncertainty" version="0.0.0"/>
  <plugin id="org.chalut.stock.scenarios" version="0.0.0"/>
  <plugin id="org.chalut.stock.cod" version="0.0.0"/>
  <plugin id="org.chalut.stock.hake" version="0.0.0"/>
  <plugin id="org.chalut.strategy.standard" version="0.0.0"/>
  <plugin id="org.chalut.study.management" version="0.0.0"/>
  <plugin id="org.chalut.stock.management" version="0.0.0"/>

  <!-- The faces -->
  <plugin id="org.chalut.chart" version="0.0.0"/>
  <plugin id="org.chalut.export" version="0.0.0"/>
  <plugin id="org.chalut.report" version="0.0.0"/>
  <plugin id="org.chalut.cli" version="0.0.0"/>
  <plugin id="org.chalut.ui" version="0.0.0"/>
  <plugin id="org.chalut.ui.collections" version="0.0.0"/>
</feature>
