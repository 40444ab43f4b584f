<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.chalut.ui.internal.app.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Chalut" application="org.chalut.ui.application">
      <property name="appName" value="Chalut"/>
      <property name="windowImages" value="icons/chalut.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.chalut.ui.theme"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.chalut.ui.theme" label="Chalut" basestylesheeturi="css/chalut.css"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.chalut.ui.perspective" name="Chalut" class="org.chalut.ui.internal.app.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.chalut.ui.navigator" name="%navigator" icon="icons/project.svg"
          class="org.chalut.ui.internal.navigator.Navigator"/>
    <view id="org.chalut.ui.problems" name="%problems" icon="icons/warning.svg"
          class="org.chalut.ui.internal.problems.ProblemsView"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.chalut.ui.welcome" name="%editor.welcome" icon="icons/stock.svg"
            class="org.chalut.ui.internal.project.WelcomePage"/>
    <editor id="org.chalut.ui.stock" name="%editor.stock" icon="icons/stock.svg"
            class="org.chalut.ui.internal.stock.StockEditor"/>
    <editor id="org.chalut.ui.dataset" name="%editor.dataset" icon="icons/dataset.svg"
            class="org.chalut.ui.internal.dataset.DatasetEditor"/>
    <editor id="org.chalut.ui.analysis" name="%editor.analysis" icon="icons/analysis.svg"
            class="org.chalut.ui.internal.analysis.AnalysisEditor"/>
    <editor id="org.chalut.ui.result" name="%editor.result" icon="icons/result.svg"
            class="org.chalut.ui.internal.result.ResultEditor"/>
  </extension>
  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.chalut.ui.inputs" class="org.chalut.ui.internal.parts.ItemInput$Factory"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.chalut.ui.newProject" name="%newProject"/>
    <command id="org.chalut.ui.open" name="%open"/>
    <command id="org.chalut.ui.save" name="%save"/>
    <command id="org.chalut.ui.saveAs" name="%saveAs"/>
    <command id="org.chalut.ui.saveAll" name="%saveAll"/>
    <command id="org.chalut.ui.revert" name="%revert"/>
    <command id="org.chalut.ui.closeProject" name="%closeProject"/>
    <command id="org.chalut.ui.import" name="%import"/>
    <command id="org.chalut.ui.report" name="%report"/>
    <command id="org.chalut.ui.export" name="%export"/>
    <command id="org.chalut.ui.undo" name="%undo"/>
    <command id="org.chalut.ui.redo" name="%redo"/>
    <command id="org.chalut.ui.duplicate" name="%duplicate"/>
    <command id="org.chalut.ui.overview" name="%overview"/>
    <command id="org.chalut.ui.newAnalysis" name="%newAnalysis"/>
    <command id="org.chalut.ui.newDataset" name="%newDataset"/>
    <command id="org.chalut.ui.newStock" name="%newStock"/>
    <command id="org.chalut.ui.run" name="%run"/>
    <command id="org.chalut.ui.runAll" name="%runAll"/>
    <command id="org.chalut.ui.stop" name="%stop"/>
    <command id="org.chalut.ui.result" name="%result"/>
    <command id="org.chalut.ui.navigator" name="%navigator"/>
    <command id="org.chalut.ui.problems" name="%problems"/>
    <command id="org.chalut.ui.maximize" name="%maximize"/>
    <command id="org.chalut.ui.resetLayout" name="%resetLayout"/>
    <command id="org.chalut.ui.welcome" name="%welcome"/>
    <command id="org.chalut.ui.plugins" name="%plugins"/>
    <command id="org.chalut.ui.about" name="%about"/>
  </extension>
  <!-- A scheme with no parent leaves out the keys of the IDE. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.chalut.ui.keys" name="Chalut"/>
    <key schemeId="org.chalut.ui.keys" sequence="M1+N" commandId="org.chalut.ui.newProject"/>
    <key schemeId="org.chalut.ui.keys" sequence="M1+O" commandId="org.chalut.ui.open"/>
    <key schemeId="org.chalut.ui.keys" sequence="M1+S" commandId="org.chalut.ui.save"/>
    <key schemeId="org.chalut.ui.keys" sequence="M1+M2+S" commandId="org.chalut.ui.saveAs"/>
    <key schemeId="org.chalut.ui.keys" sequence="M1+I" commandId="org.chalut.ui.import"/>
    <key schemeId="org.chalut.ui.keys" sequence="M1+P" commandId="org.chalut.ui.report"/>
    <key schemeId="org.chalut.ui.keys" sequence="M1+E" commandId="org.chalut.ui.export"/>
    <key schemeId="org.chalut.ui.keys" sequence="M1+Z" commandId="org.chalut.ui.undo"/>
    <key schemeId="org.chalut.ui.keys" sequence="M1+Y" commandId="org.chalut.ui.redo"/>
    <key schemeId="org.chalut.ui.keys" sequence="M1+M2+Z" commandId="org.chalut.ui.redo"/>
    <key schemeId="org.chalut.ui.keys" sequence="M1+D" commandId="org.chalut.ui.duplicate"/>
    <key schemeId="org.chalut.ui.keys" sequence="M1+0" commandId="org.chalut.ui.overview"/>
    <key schemeId="org.chalut.ui.keys" sequence="M1+M2+A" commandId="org.chalut.ui.newAnalysis"/>
    <key schemeId="org.chalut.ui.keys" sequence="M1+R" commandId="org.chalut.ui.run"/>
    <key schemeId="org.chalut.ui.keys" sequence="F5" commandId="org.chalut.ui.run"/>
    <key schemeId="org.chalut.ui.keys" sequence="M1+M2+R" commandId="org.chalut.ui.runAll"/>
    <key schemeId="org.chalut.ui.keys" sequence="M1+." commandId="org.chalut.ui.stop"/>
    <key schemeId="org.chalut.ui.keys" sequence="M1+L" commandId="org.chalut.ui.result"/>
    <key schemeId="org.chalut.ui.keys" sequence="M1+1" commandId="org.chalut.ui.navigator"/>
    <key schemeId="org.chalut.ui.keys" sequence="M1+2" commandId="org.chalut.ui.problems"/>
    <key schemeId="org.chalut.ui.keys" sequence="F1" commandId="org.chalut.ui.welcome"/>
    <key schemeId="org.chalut.ui.keys" sequence="M1+X" commandId="org.eclipse.ui.edit.cut"/>
    <key schemeId="org.chalut.ui.keys" sequence="M1+C" commandId="org.eclipse.ui.edit.copy"/>
    <key schemeId="org.chalut.ui.keys" sequence="M1+V" commandId="org.eclipse.ui.edit.paste"/>
    <key schemeId="org.chalut.ui.keys" sequence="M1+A" commandId="org.eclipse.ui.edit.selectAll"/>
    <key schemeId="org.chalut.ui.keys" sequence="F2" commandId="org.eclipse.ui.edit.rename"/>
    <key schemeId="org.chalut.ui.keys" sequence="DEL" commandId="org.eclipse.ui.edit.delete"/>
    <key schemeId="org.chalut.ui.keys" sequence="M1+W" commandId="org.eclipse.ui.file.close"/>
    <key schemeId="org.chalut.ui.keys" sequence="M1+M2+W" commandId="org.eclipse.ui.file.closeAll"/>
    <key schemeId="org.chalut.ui.keys" sequence="M1+Q" commandId="org.eclipse.ui.file.exit"/>
    <key schemeId="org.chalut.ui.keys" sequence="M1+M" commandId="org.chalut.ui.maximize"/>
    <key schemeId="org.chalut.ui.keys" sequence="M1+F6" commandId="org.eclipse.ui.window.nextEditor"/>
    <key schemeId="org.chalut.ui.keys" sequence="M1+M2+F6" commandId="org.eclipse.ui.window.previousEditor"/>
  </extension>
</plugin>
