package org.chalut.model.advice.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.chalut.api.assessment.AgeAssessment;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.model.Derivatives;
import org.chalut.api.model.DirectModel;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.KeyOutput;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Setting;
import org.chalut.api.setting.Span;
import org.chalut.api.setting.Subject;
import org.chalut.fisheries.Equilibrium;
import org.chalut.fisheries.Fishery;
import org.chalut.fisheries.RecentSettings;
import org.chalut.fisheries.RecruitmentFit;
import org.chalut.fisheries.Recruits;
import org.chalut.fisheries.StockRecruit;

/** Yield and spawning biomass per recruit, and the reference points that follow (Pelletier 1991, chapter 1). */
public final class PerRecruit implements DirectModel<PerRecruit.Settings> {
    /** The settings of {@link PerRecruit}. */
    public record Settings(
            @Setting(
                    name = "spr",
                    label = "SPR levels",
                    byDefault = "30",
                    above = 0,
                    below = 100,
                    unit = "%",
                    meaning = "Shares of the unfished spawning biomass per recruit to find F for")
            List<Double> spr,

            @Setting(
                    name = "curve-to",
                    label = "Highest F multiplier",
                    above = 0,
                    max = 1000,
                    meaning = "The curves run up to this multiplier of status quo F. Unset: past every point")
            OptionalDouble curveTo,

            @Setting(name = "", meaning = "Status quo") RecentSettings recent,

            @Setting(name = "", meaning = "Maximum sustainable yield")
            Recruitment recruitment) {}

    /** The relation of recruits to spawners. */
    public record Recruitment(
            @Setting(
                    name = "stock-recruit",
                    label = "Stock-recruit relation",
                    byDefault = "none",
                    meaning = "The relation fitted to the assessment, which the MSY points need")
            StockRecruit.Form form,

            @Setting(
                    name = "recruitment-years",
                    refersTo = Subject.YEARS,
                    meaning = "Years whose recruits it is fitted to. Unset: all")
            Optional<Span> years,

            @Setting(
                    name = "sr-a",
                    label = "Stock-recruit parameter a",
                    above = 0,
                    meaning =
                            "Its parameter a, to use in place of a fit, for recruits in thousands and spawners in tonnes")
            OptionalDouble a,

            @Setting(
                    name = "sr-b",
                    label = "Stock-recruit parameter b",
                    above = 0,
                    meaning = "Its parameter b, likewise")
            OptionalDouble b) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public List<Input> inputs() {
        return List.of(AgeAssessment.INPUT);
    }

    @Override
    public Set<String> produces() {
        return Set.of(ReferencePoints.KIND);
    }

    @Override
    public Optional<Derivatives> derivatives(Inputs inputs, Settings settings) {
        return YieldDerivatives.at(
                prepare(inputs, settings, new Findings()), settings.recent(), run(inputs, settings, RunContext.QUIET));
    }

    @Override
    public List<KeyOutput> keyOutputs(Settings settings) {
        return KeyOutput.of(
                "reference-points.fbar@F0.1",
                "reference-points.fbar@Fmax",
                "reference-points.fbar@Fmsy",
                "reference-points.ypr@Status quo");
    }

    @Override
    public boolean runIncludesCheck() {
        return true;
    }

    @Override
    public void check(Inputs inputs, Settings settings, Findings findings) {
        prepare(inputs, settings, findings);
    }

    private static Fishery prepare(Inputs inputs, Settings settings, Findings findings) {
        AgeAssessment assessment =
                AgeAssessment.from(inputs.result(AgeAssessment.INPUT.name()).orElseThrow());
        Recruitment recruitment = settings.recruitment();
        Recruits.requireAssessed(assessment, recruitment.years(), findings);
        boolean related = recruitment.form() != StockRecruit.Form.NONE;
        if (recruitment.a().isPresent() != recruitment.b().isPresent()) {
            findings.error(
                    Place.setting(recruitment.a().isPresent() ? "sr-b" : "sr-a"),
                    "Only one parameter of the relation is given.",
                    "Give both, or neither.");
        }
        if (!related && (recruitment.a().isPresent() || recruitment.years().isPresent())) {
            findings.error(
                    Place.setting("stock-recruit"),
                    "The relation has parameters or years, but no form.",
                    "Choose its form.");
        }
        Fishery fishery = new Fishery(assessment, settings.recent(), findings);
        if (related && !(Equilibrium.of(fishery, 0).ssb() > 0)) {
            findings.error(
                    Place.setting("stock-recruit"),
                    "The assessment gives no spawning biomass to relate recruits to.",
                    "Give it maturity and stock weights.");
        }
        findings.refuseIfErrors();
        return fishery;
    }

    @Override
    public Result run(Inputs inputs, Settings settings, RunContext context) {
        Findings findings = new Findings();
        Fishery fishery = prepare(inputs, settings, findings);
        Recruitment recruitment = settings.recruitment();
        Optional<RecruitmentFit> pairs = Optional.of(fishery.assessment())
                .filter(assessment -> recruitment.form() != StockRecruit.Form.NONE)
                .map(assessment -> RecruitmentFit.of(
                        assessment, recruitment.years().orElse(assessment.data().years()), findings));
        Optional<StockRecruit> relation = pairs.map(data -> recruitment.a().isPresent()
                ? new StockRecruit(
                        recruitment.form(),
                        recruitment.a().getAsDouble(),
                        recruitment.b().getAsDouble())
                : data.fit(recruitment.form(), findings));
        PerRecruitResult result = new PerRecruitResult(
                fishery, relation, ReferencePoints.find(fishery, settings.spr(), relation, findings));
        result.addCurves(settings.curveTo());
        pairs.ifPresent(data -> result.addRelation(data, relation.orElseThrow()));
        return result.finish(findings);
    }
}
