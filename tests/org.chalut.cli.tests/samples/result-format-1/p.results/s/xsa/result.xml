<?xml version="1.0" encoding="UTF-8"?>
<chalut:ResultRecord xmlns:chalut="urn:chalut" formatVersion="1" method="xsa" seed="1">
  <bundle name="org.chalut.engine" value="0.1.0"/>
  <bundle name="org.chalut.model.cohort" value="0.1.0"/>
  <input name="catch-numbers" source="catch-numbers" digest="6cee83ead6e6c39a74456149d01b157a5e20d26e707435db62b5475e409d6448"/>
  <input name="catch-weights" source="catch-weights" digest="339765deed0de93352339168ab22ad6163a94c107ebde8cab8c0928e944dab61"/>
  <input name="natural-mortality" source="natural-mortality" digest="1effad44d4f9f5ee492ec286d5f42ecca163cb35a21343eebb231f7838217c45"/>
  <input name="stock-weights" source="stock-weights" digest="6be1644af911956511c442019dcded908a34942129e66a37af09009cc81984ba"/>
  <input name="maturity" source="maturity" digest="f06e8e37c0dd7510c5be43fd07a3ad77fd523e254a0bc1e14ea4a020f756e07d"/>
  <input name="fleet-catch" source="fleet-catch/Boat #2; north" digest="e132bdf05089806eee39d5d9da37e199c1eacad5d620e3c6c4bfd48819251fc8"/>
  <input name="fleet-effort" source="fleet-effort/Boat #2; north" digest="10d1c3fbab19a50ad0680f4ff9500869d452c0cacc9a2ada32817bdd50280f62"/>
  <input name="fleet-timing" source="fleet-timing/Boat #2; north" digest="8a3cf3242ffeee112a0184c1d007f5da0f6a4afa945aa1d0dca403e2430fc615"/>
  <set name="rage" value="0"/>
  <set name="qage" value="3"/>
  <set name="min.nse" value="0.3"/>
  <set name="tsrange" value="20"/>
  <set name="tspower" value="3"/>
  <set name="shk.f" value="true"/>
  <set name="fse" value="0.5"/>
  <set name="shk.yrs" value="5"/>
  <set name="shk.ages" value="2"/>
  <set name="shk.n" value="true"/>
  <set name="maxit" value="2"/>
  <set name="tol" value="1e-9"/>
  <set name="vpa" value="false"/>
  <set name="years"/>
  <set name="first-age"/>
  <set name="plus-group"/>
  <set name="plus-rule" value="dynamic"/>
  <set name="fbar"/>
  <set name="catch" value="total"/>
  <set name="m"/>
  <set name="fleets"/>
  <statement section="SUMMARY" text="In 2008, mean F at ages 2-3 was 0.551; catch was 515 t; spawning biomass was 860 t."/>
  <statement section="DIAGNOSTICS" text="The tuning did NOT converge in 2 iterations: the last mean squared change in F was 0.27, for a tolerance of 1e-9."/>
  <finding severity="WARNING" place="setting" target="maxit" cause="The tuning did not converge in 2 iterations: the last mean squared change in F was 0.27, for a tolerance of 1e-9. The estimates still depend on their starting values." remedy="Raise maxit."/>
  <finding severity="NOTE" place="setting" target="plus-group" cause="The last age, 5, is taken as a plus group." remedy="If it is not one, set plus-rule=none."/>
  <finding severity="NOTE" place="input" target="f-before-spawning" cause="The stock has none, so it is taken as 0."/>
  <finding severity="NOTE" place="input" target="m-before-spawning" cause="The stock has none, so it is taken as 0."/>
  <finding severity="NOTE" place="setting" target="fbar" cause="Mean F is taken over ages 2-3." remedy="Set fbar to the ages that your working group uses."/>
  <table section="DETAIL" name="summary" title="Stock summary" digest="20061e6281aaaeecafb8c735fcf46bce9a7f51efd277042eab517f76a83a2d53">
    <axis name="year" range="2001..2008"/>
    <column name="recruits" title="Recruits at age 1" unit="thousands"/>
    <column name="ssb" title="Spawning biomass" unit="t"/>
    <column name="fbar" title="Mean F, ages 2-3" unit="per year"/>
    <column name="catch" title="Catch" unit="t"/>
    <column name="biomass" title="Total biomass" unit="t"/>
    <column name="landings" title="Landings" unit="t"/>
    <column name="discards" title="Discards" unit="t"/>
  </table>
  <table section="DETAIL" name="at-age" title="The stock at age" digest="dae0a55772de1eb97e63a2d6b9e9cba55c297b7e866780fc35b32c73908da7d5">
    <axis name="year" range="2001..2008"/>
    <axis name="age" range="1..5" plusGroup="true"/>
    <column name="N" title="Numbers on 1 January" unit="thousands"/>
    <column name="F" title="Fishing mortality" unit="per year"/>
  </table>
  <table section="DETAIL" name="survivors" title="Survivors on 1 January 2009" digest="fa72c4a86aa6418ce5d6abb60c2a4ab925f1d800615f3e9a8caa14df4d564cba">
    <axis name="year" range="2009..2009"/>
    <axis name="age" range="1..5" plusGroup="true"/>
    <column name="N" title="Numbers" unit="thousands"/>
  </table>
  <table section="SUPPORT" name="inputs-at-age" title="Catch and biology as assessed" digest="8578efa437bc6b9ed5412bf4b2a017496b46b350d8eeb1a54f81abe67ffda406">
    <axis name="year" range="2001..2008"/>
    <axis name="age" range="1..5" plusGroup="true"/>
    <column name="catch" title="Catch" unit="thousands"/>
    <column name="M" title="Natural mortality" unit="per year"/>
    <column name="catch-weight" title="Catch weight" unit="kg"/>
    <column name="stock-weight" title="Stock weight" unit="kg"/>
    <column name="maturity" title="Maturity"/>
    <column name="f-before-spawning" title="F before spawning"/>
    <column name="m-before-spawning" title="M before spawning"/>
    <column name="landed-fraction" title="Landed fraction"/>
    <column name="landings-weight" title="Landings weight" unit="kg"/>
    <column name="discard-weight" title="Discard weight" unit="kg"/>
  </table>
  <table section="SUPPORT" name="conventions" title="Conventions of the assessment" digest="34cc0d14f20e4a8e8f6ffc47733de59119c6152005abf7c0a08260c00d82f58a">
    <column name="fbar-first"/>
    <column name="fbar-last"/>
    <column name="plus-rule" text="true"/>
  </table>
  <table section="SUPPORT" name="convergence" title="Convergence" digest="a12e941289b0b5d99b20ada9125af76d63a28debe1ee35565d7280f60a5f7dc5">
    <column name="iterations"/>
    <column name="converged" text="true"/>
    <column name="change"/>
  </table>
  <table section="DIAGNOSTICS" name="catchability" title="Catchability" digest="b73fe31c30787033bbd877dc024e94f85d384823ca212c9fd4bc0cfa4c0695b7">
    <axis name="fleet">
      <label>Boat #2; north</label>
    </axis>
    <axis name="age" range="1..4"/>
    <column name="q" title="Catchability"/>
    <column name="se" title="Log standard error"/>
    <column name="years" title="Years"/>
    <column name="intercept" title="Intercept"/>
    <column name="slope" title="Slope"/>
  </table>
  <table section="SUPPORT" name="survivor-weights" title="Weights in the survivors of 2008" digest="b80f65ab37962a6e8b21fdcfc6d5bbedb1b5e1bb2364b0ec5a94dfa15a860a50">
    <axis name="source">
      <label>Boat #2; north</label>
      <label>(shrinkage to mean F)</label>
      <label>(shrinkage to mean N)</label>
    </axis>
    <axis name="age" range="1..4"/>
    <column name="weight"/>
  </table>
  <table section="SUPPORT" name="residuals" title="Log catchability residuals" digest="aa9f927f4ffeb7b525cb423683c98f3b7cdf69416a38af5d3ce698911a3d6e2d">
    <axis name="fleet">
      <label>Boat #2; north</label>
    </axis>
    <axis name="year" range="2001..2008"/>
    <axis name="age" range="1..5" plusGroup="true"/>
    <column name="residual"/>
  </table>
  <chart section="SUMMARY" name="catch" title="Catch">
    <x title="Year"/>
    <y title="Catch" unit="t" fromZero="true"/>
    <series mark="BARS" label="Catch" x="2001 2002 2003 2004 2005 2006 2007 2008" y="369.5 452.6 520.5 562.2 559 514.1 480.8 514.5"/>
  </chart>
  <chart section="SUMMARY" name="recruitment" title="Recruitment">
    <x title="Year"/>
    <y title="Recruits at age 1" unit="thousands" fromZero="true"/>
    <series mark="BARS" label="Recruits at age 1" x="2001 2002 2003 2004 2005 2006 2007 2008" y="943.8404593715336 874.1109491780368 965.02550093688 614.5436982395194 639.4722528754728 508.62707457412915 1122.3131537995193 797.3100542020729"/>
  </chart>
  <chart section="SUMMARY" name="fishing-mortality" title="Fishing mortality">
    <x title="Year"/>
    <y title="Mean F, ages 2-3" unit="per year" quantity="fbar" fromZero="true"/>
    <series mark="LINE" label="Mean F, ages 2-3" x="2001 2002 2003 2004 2005 2006 2007 2008" y="0.3765185928318832 0.3980597043940201 0.41604066299008896 0.4283984676383612 0.43620453809059856 0.4618260230742657 0.4973587201919336 0.5507455379383763"/>
  </chart>
  <chart section="SUMMARY" name="biomass" title="Spawning biomass">
    <x title="Year"/>
    <y title="Spawning biomass" unit="t" quantity="ssb" fromZero="true"/>
    <series mark="LINE" label="Spawning biomass" x="2001 2002 2003 2004 2005 2006 2007 2008" y="871.6799140974524 992.0145128682485 1113.5954065731817 1178.3592621111263 1183.6648015682918 1094.6484762453297 938.8745470124793 860.0041244423876"/>
  </chart>
  <chart section="DIAGNOSTICS" name="f-at-age" title="Fishing mortality at age (per year)">
    <x title="Year"/>
    <y title="Age"/>
    <series mark="TILES" label="F" x="2001 2001 2001 2001 2001 2002 2002 2002 2002 2002 2003 2003 2003 2003 2003 2004 2004 2004 2004 2004 2005 2005 2005 2005 2005 2006 2006 2006 2006 2006 2007 2007 2007 2007 2007 2008 2008 2008 2008 2008" y="1 2 3 4 5 1 2 3 4 5 1 2 3 4 5 1 2 3 4 5 1 2 3 4 5 1 2 3 4 5 1 2 3 4 5 1 2 3 4 5" z="0.08551985622350972 0.30411759983887005 0.4489195858248964 0.4453362872976571 0.4453362872976571 0.08989727246325802 0.3183156413323351 0.47780376745570513 0.5016671546406439 0.5016671546406439 0.0910599990070386 0.33385108671757563 0.4982302392626023 0.5346940470799171 0.5346940470799171 0.09619858062270409 0.3354401503353783 0.5213567849413441 0.5642348126977661 0.5642348126977661 0.1017916277852004 0.3564919621390949 0.5159171140421022 0.5880396666010637 0.5880396666010637 0.10772330875726172 0.37566723958008125 0.5479848065684501 0.5593063234182065 0.5593063234182065 0.11907497654015503 0.40647078817615706 0.5882466522077101 0.6062010616532503 0.6062010616532503 0.12850726049482936 0.4532674475171456 0.648223628359607 0.6626105031720562 0.6626105031720562"/>
  </chart>
  <chart section="DIAGNOSTICS" name="convergence" title="Convergence">
    <x title="Iteration"/>
    <y title="Mean squared change in F" logarithmic="true"/>
    <series mark="LINE" label="Mean squared change in F" x="1 2" y="0.12645373536683144 0.2703030115640534"/>
  </chart>
  <chart section="DIAGNOSTICS" name="survivor-weights" title="Weights in the survivors of 2008">
    <x title="Age"/>
    <y title="Share of the weight" fromZero="true"/>
    <series mark="BARS" label="Boat #2; north" x="1 2 3 4" y="0.7095385547656595 0.7691625352021743 0.7666783078644357 0.7652382490076268"/>
    <series mark="BARS" label="(shrinkage to mean F)" x="1 2 3 4" y="0.2904614452343404 0.23083746479782566 0.23332169213556442 0.23476175099237317"/>
  </chart>
  <chart section="DIAGNOSTICS" name="residuals/Boat #2; north" title="Log catchability residuals: Boat #2; north">
    <x title="Year"/>
    <y title="Age"/>
    <series mark="BUBBLES" label="Residual" x="2001 2001 2001 2001 2002 2002 2002 2002 2003 2003 2003 2003 2004 2004 2004 2004 2005 2005 2005 2005 2006 2006 2006 2006 2007 2007 2007 2007 2008 2008 2008 2008" y="1 2 3 4 1 2 3 4 1 2 3 4 1 2 3 4 1 2 3 4 1 2 3 4 1 2 3 4 1 2 3 4" z="-0.005878506477742462 0.157215049058391 -0.060684493881206336 0.1160409165134606 0.17270953661259902 0.045162433790483014 0.03787465866673667 0.1683220374606913 0.010492218618871618 -0.06846677849037697 0.0015598573300872332 0.06995257128467092 -0.20277931823152517 -0.03371264523467232 0.022493073749527248 0.08503910503315293 -0.035189500596949586 0.02597081715073557 0.05626422732941183 0.04265923621192069 -0.05162260635836269 -0.2004777469146397 -0.137484342591649 0.14131426256047952 0.08826405648979652 0.023115761486226738 0.07896100684990426 0.11893096239109724 0.032074702185858506 0.06982831320425831 -0.0026810605676690358 0.12163061710889789"/>
  </chart>
</chalut:ResultRecord>
