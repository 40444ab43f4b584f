<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chalut.api.models">
    <model id="catch-at-age" group="data" name="Catch at age from market samples"
        summary="Numbers caught at age from three-stage market samples, with their covariance and what more sampling would gain."
        class="org.chalut.model.sampling.internal.CatchAtAge"/>
    <model id="catch-bootstrap" group="data" name="Bootstrap of market samples"
        summary="The bootstrap that follows the sampling design, beside the formula and the naive bootstrap."
        class="org.chalut.model.sampling.internal.CatchBootstrap"/>
    <model id="age-length-key" group="data" name="Age-length key"
        summary="Proportions and numbers at age, with their variances, from measured fish of which some were aged."
        class="org.chalut.model.sampling.internal.AgeLengthKey"/>
    <model id="recruitment-index" group="data" name="Recruitment from surveys"
        summary="Coming recruitment and its uncertainty, from survey indices and the past mean."
        class="org.chalut.model.sampling.internal.RecruitmentIndex"/>
    <model id="advice-record" group="diagnostics" name="Record of past advice"
        summary="The errors of the catch forecasts that were really made, against the landings that followed."
        class="org.chalut.model.sampling.internal.AdviceRecord"/>
  </extension>
  <extension point="org.chalut.api.stocks">
    <stock id="simulated-market" name="Simulated market samples"
        summary="Simulated: from fish market samples through a tuned VPA to a TAC, its interval and its uncertainty budget."
        class="org.chalut.model.sampling.internal.SimulatedMarket"/>
    <stock id="simulated-surveys" name="Simulated keys and surveys"
        summary="Simulated: age-length keys, XSA on three fleets and without each, a pseudo-cohort, and a record of past advice."
        class="org.chalut.model.sampling.internal.SimulatedSurveys"/>
  </extension>
</plugin>
