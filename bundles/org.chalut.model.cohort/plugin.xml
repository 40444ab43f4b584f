<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chalut.api.models">
    <model id="vpa" group="assessment" name="Virtual population analysis"
        summary="Numbers and fishing mortality at age from catches and a given terminal F."
        class="org.chalut.model.cohort.internal.Vpa"/>
    <model id="laurec-shepherd" group="assessment" name="Laurec-Shepherd tuning"
        summary="A VPA whose last-year F comes from the mean catchability of tuning fleets."
        class="org.chalut.model.cohort.internal.LaurecShepherd"/>
    <model id="xsa" group="assessment" name="Extended survivors analysis"
        summary="A VPA whose survivors are estimated from every tuning index along each cohort."
        class="org.chalut.model.cohort.internal.Xsa"/>
    <model id="pseudo-cohort" group="assessment" name="Pseudo-cohort"
        summary="F at age from one year's catch, taken as that of a cohort at equilibrium."
        class="org.chalut.model.cohort.internal.PseudoCohort"/>
  </extension>
</plugin>
