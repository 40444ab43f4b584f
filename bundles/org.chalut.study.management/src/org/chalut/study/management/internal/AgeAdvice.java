package org.chalut.study.management.internal;

import java.util.List;
import org.chalut.api.assessment.AgeAssessment;
import org.chalut.api.finding.Findings;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Setting;
import org.chalut.api.table.Roles;
import org.chalut.fisheries.Fishery;
import org.chalut.fisheries.RecentSettings;
import org.chalut.fisheries.Recruits;
import org.chalut.study.management.internal.age.AgeOutlook;
import org.chalut.study.management.internal.age.Counted;
import org.chalut.study.management.internal.loop.Outlook;

/** This year's decision by a row of strategies, from an assessment by age. */
public final class AgeAdvice extends Advice<AgeAdvice.Settings> {
    /** The settings of {@link AgeAdvice}. */
    public record Settings(
            @Setting(name = "", meaning = "The strategy") AdviceSettings advice,

            @Setting(
                    name = "tac-on",
                    label = "What the TAC counts",
                    byDefault = "catch",
                    meaning = "What the TAC counts")
            Counted counted,

            @Setting(name = "", meaning = "The recent past") RecentSettings recent,
            @Setting(name = "", meaning = "Recruitment") Recruits recruits) {}

    public AgeAdvice() {
        super(
                AgeAssessment.INPUT,
                List.of(
                        Roles.CATCH,
                        Roles.CATCH_NUMBERS,
                        Roles.CATCH_WEIGHTS,
                        Roles.FLEET_CATCH,
                        Roles.FLEET_EFFORT,
                        Roles.FLEET_TIMING));
    }

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    AdviceSettings adviceOf(Settings settings) {
        return settings.advice();
    }

    @Override
    Outlook outlook(Result result, Settings settings, Outlook.Setup setup, Findings findings) {
        AgeAssessment assessment = AgeAssessment.from(result);
        Recruits.requireAssessed(assessment, settings.recruits().years(), findings);
        Fishery fishery = new Fishery(assessment, settings.recent(), findings);

        return new AgeOutlook(
                fishery,
                settings.recruits().of(assessment),
                settings.advice().interimTacs(),
                settings.counted(),
                setup);
    }
}
