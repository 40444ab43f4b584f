<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chalut.api.stocks">
    <stock id="lab-bay" name="Bay survey" class="org.example.lab.BayStock"
        summary="A simulated survey of a declining stock, with its trend."/>
  </extension>
  <extension point="org.chalut.api.importers">
    <importer id="lab-survey" name="Survey logs" class="org.example.lab.SurveyImporter"
        summary="One line: SURVEY, the first year, and an index for each year."/>
  </extension>
  <extension point="org.chalut.api.models">
    <model id="lab-trend" name="Survey trend" class="org.example.lab.Trend"
        summary="An exponential trend in a survey index, with lognormal errors."/>
    <model id="lab-pope" name="Pope's cohort analysis" group="assessment" class="org.example.lab.PopeVpa"
        summary="Numbers and F at age from the catches at age and a terminal F."/>
  </extension>
  <extension point="org.chalut.api.strategies">
    <strategy id="lab-two-over-three" name="Two over three" class="org.example.lab.TwoOverThree"
        summary="The last yield, times the ratio of the last two years' biomass to that of the three before."/>
  </extension>
</plugin>
