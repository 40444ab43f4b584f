<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chalut.api.models">
    <model id="life-history-mortality" group="data" name="Natural mortality from life history"
        summary="M of each group of species, from growth and size at maturity."
        class="org.chalut.model.historical.internal.LifeHistoryMortality"/>
    <model id="mean-weights" group="data" name="Mean weights"
        summary="Mean weight of a caught fish of each group, under a knife-edged selectivity."
        class="org.chalut.model.historical.internal.MeanWeights"/>
    <model id="split-landings" group="data" name="Split of total landings"
        summary="Catch in numbers by group, from total landings or their value and each group's CPUE."
        class="org.chalut.model.historical.internal.SplitLandings"/>
    <model id="historical-abundance" group="assessment" name="Historical abundance"
        summary="Numbers of several groups before a fishery, from the fall of their CPUE over the years."
        class="org.chalut.model.historical.internal.HistoricalAbundance"/>
    <model id="community-shares" group="assessment" name="Community shares"
        summary="Shares of the groups in a past community, beside those in a modern survey."
        class="org.chalut.model.historical.internal.CommunityShares"/>
  </extension>
  <extension point="org.chalut.api.stocks">
    <stock id="historical-trawl" name="19th-century trawl fishery (simulated)"
        summary="Simulated landings and catch rates of 1869-84: every stage of historical abundance."
        class="org.chalut.model.historical.internal.TrawlFishery"/>
  </extension>
</plugin>
