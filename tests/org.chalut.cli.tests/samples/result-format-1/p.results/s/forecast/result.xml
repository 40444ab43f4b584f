<?xml version="1.0" encoding="UTF-8"?>
<chalut:ResultRecord xmlns:chalut="urn:chalut" formatVersion="1" method="forecast" seed="1">
  <bundle name="org.chalut.engine" value="0.1.0"/>
  <bundle name="org.chalut.model.advice" value="0.1.0"/>
  <input name="assessment" source="xsa" digest="e0da7bc93a0e51ddf233fb4f57af20c6ff9da398e6c76264ce0f53a6afa24ac0"/>
  <input name="reference-points" source="per-recruit" digest="fa248d98ec768cfc6b08957dbde7a5d95a4665884f0e272712a5bf01291ee30e"/>
  <set name="advice" value="auto"/>
  <set name="multipliers" value="0,0.25,0.5,0.75,1,1.25,1.5"/>
  <set name="target-f"/>
  <set name="target-catch"/>
  <set name="target-landings"/>
  <set name="years" value="1"/>
  <set name="afterwards" value="same-f"/>
  <set name="max-f" value="5"/>
  <set name="ssb-limit"/>
  <set name="interim-years" value="1"/>
  <set name="interim-catch"/>
  <set name="interim-landings"/>
  <set name="interim-f"/>
  <set name="recruits"/>
  <set name="recruitment-mean" value="geometric"/>
  <set name="recruitment-years"/>
  <set name="f-years" value="3"/>
  <set name="scale-f" value="false"/>
  <set name="biology-years" value="3"/>
  <set name="pattern"/>
  <statement section="ADVICE" text="Under the option F0.1 (mean F 0.177), the catch in 2010 is 211 t. Spawning biomass then goes from 952 t in 2010 to 1277 t in 2011."/>
  <statement section="ADVICE" text="This assumes 784 thousand recruits in 2010 (the geometric mean of 2001-2008), and a catch of 524 t in 2009 (mean F 0.503)."/>
  <finding severity="NOTE" place="setting" target="advice" cause="The option put first is F0.1." remedy="Set advice to the basis that applies to this stock."/>
  <table section="ADVICE" name="options" title="Catch options for 2010" digest="7279a460fb1ed4715654c62f078a3eaceec0633341617fd090894eba97783527">
    <axis name="option">
      <label>F0.1</label>
      <label>Fmax</label>
      <label>F30%</label>
      <label>No fishing</label>
      <label>F × 0.25</label>
      <label>F × 0.5</label>
      <label>F × 0.75</label>
      <label>Status quo</label>
      <label>F × 1.25</label>
      <label>F × 1.5</label>
      <label>Mean catch of the last 5 years</label>
    </axis>
    <column name="aim" title="Aims at" text="true"/>
    <column name="target" title="Target"/>
    <column name="achieved" title="Achieved"/>
    <column name="multiplier" title="F multiplier"/>
    <column name="fbar" title="Mean F, ages 2-3" unit="per year"/>
    <column name="catch" title="Catch" unit="t"/>
    <column name="landings" title="Landings" unit="t"/>
    <column name="discards" title="Discards" unit="t"/>
    <column name="shortfall" title="Shortfall" unit="t"/>
    <column name="ssb" title="Spawning biomass 2010" unit="t"/>
    <column name="ssb-next" title="Spawning biomass 2011" unit="t"/>
    <column name="biomass-next" title="Total biomass 2011" unit="t"/>
  </table>
  <table section="DETAIL" name="advised" title="Year by year under the option F0.1" digest="80d9fbc260752a38678c060fceb159d135a91c803f8b4e5bd5f853c2d64248e0">
    <axis name="year" range="2009..2011"/>
    <column name="recruits" title="Recruits" unit="thousands"/>
    <column name="ssb" title="Spawning biomass" unit="t"/>
    <column name="biomass" title="Total biomass" unit="t"/>
    <column name="multiplier" title="F multiplier"/>
    <column name="fbar" title="Mean F, ages 2-3" unit="per year"/>
    <column name="catch" title="Catch" unit="t"/>
    <column name="landings" title="Landings" unit="t"/>
    <column name="discards" title="Discards" unit="t"/>
    <column name="shortfall" title="Shortfall" unit="t"/>
  </table>
  <table section="SUPPORT" name="projection" title="Every option, year by year" digest="d7dd2b30e8c1810da6495ae089fb6905f17709f3ea4bf79d6be2a3f3adb5f4ba">
    <axis name="option">
      <label>F0.1</label>
      <label>Fmax</label>
      <label>F30%</label>
      <label>No fishing</label>
      <label>F × 0.25</label>
      <label>F × 0.5</label>
      <label>F × 0.75</label>
      <label>Status quo</label>
      <label>F × 1.25</label>
      <label>F × 1.5</label>
      <label>Mean catch of the last 5 years</label>
    </axis>
    <axis name="year" range="2009..2011"/>
    <column name="recruits" title="Recruits" unit="thousands"/>
    <column name="ssb" title="Spawning biomass" unit="t"/>
    <column name="biomass" title="Total biomass" unit="t"/>
    <column name="multiplier" title="F multiplier"/>
    <column name="fbar" title="Mean F, ages 2-3" unit="per year"/>
    <column name="catch" title="Catch" unit="t"/>
    <column name="landings" title="Landings" unit="t"/>
    <column name="discards" title="Discards" unit="t"/>
    <column name="shortfall" title="Shortfall" unit="t"/>
  </table>
  <table section="SUPPORT" name="numbers" title="Numbers at age under every option" digest="6caa4c86e478caf33f6c9bc9eaad0c076bc4caed9d76d4381a2c5ea605a6a404">
    <axis name="option">
      <label>F0.1</label>
      <label>Fmax</label>
      <label>F30%</label>
      <label>No fishing</label>
      <label>F × 0.25</label>
      <label>F × 0.5</label>
      <label>F × 0.75</label>
      <label>Status quo</label>
      <label>F × 1.25</label>
      <label>F × 1.5</label>
      <label>Mean catch of the last 5 years</label>
    </axis>
    <axis name="year" range="2009..2011"/>
    <axis name="age" range="1..5" plusGroup="true"/>
    <column name="N" unit="thousands"/>
  </table>
  <table section="DETAIL" name="assumptions" title="Assumed at age" digest="4bad346171eefd518d7d8b7510646ce66db2761f7ec77be5983814b1ec6d984c">
    <axis name="age" range="1..5" plusGroup="true"/>
    <column name="F" title="Status quo F" unit="per year"/>
    <column name="M" title="Natural mortality" unit="per year"/>
    <column name="stock-weight" title="Stock weight" unit="kg"/>
    <column name="maturity" title="Maturity"/>
    <column name="f-before-spawning" title="F before spawning"/>
    <column name="m-before-spawning" title="M before spawning"/>
    <column name="landed-fraction" title="Landed fraction"/>
    <column name="landings-weight" title="Landings weight" unit="kg"/>
    <column name="discard-weight" title="Discard weight" unit="kg"/>
  </table>
  <chart section="ADVICE" name="catch-options" title="Catch in 2010">
    <x title="Mean F, ages 2-3, in 2010" unit="per year" fromZero="true"/>
    <y title="Catch" unit="t" fromZero="true"/>
    <series mark="LINE" label="Options" x="0 0.12582752343371462 0.1771321741556081 0.25165504686742923 0.25463140963139286 0.32643929520731746 0.37748257030114385 0.5033100937348585 0.5245802212999621 0.6291376171685731 0.7549651406022877" y="0 153.76339017629982 210.8165359689297 288.3902519458618 291.3642193915132 360.377583970215 406.38346072581214 509.91080044971784 526.1200000000006 600.8504549172939 680.830265769286"/>
    <series mark="POINTS" label="F0.1" x="0.1771321741556081" y="210.8165359689297"/>
  </chart>
  <chart section="ADVICE" name="stock-options" title="Spawning biomass in 2011">
    <x title="Mean F, ages 2-3, in 2010" unit="per year" fromZero="true"/>
    <y title="Spawning biomass" unit="t" quantity="ssb" fromZero="true"/>
    <series mark="LINE" label="Options" x="0 0.12582752343371462 0.1771321741556081 0.25165504686742923 0.25463140963139286 0.32643929520731746 0.37748257030114385 0.5033100937348585 0.5245802212999621 0.6291376171685731 0.7549651406022877" y="1525.718126049343 1344.0860172913979 1276.8929451193462 1185.7324668931626 1182.2425499378958 1101.3670727115016 1047.5800749829182 926.9653902815858 908.1397677726688 821.5825766473113 729.4348100439604"/>
    <series mark="POINTS" label="F0.1" x="0.1771321741556081" y="1276.8929451193462"/>
  </chart>
</chalut:ResultRecord>
