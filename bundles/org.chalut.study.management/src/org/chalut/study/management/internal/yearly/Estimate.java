package org.chalut.study.management.internal.yearly;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.chalut.api.assessment.AgeAssessment;
import org.chalut.api.assessment.StockStatus;
import org.chalut.api.finding.Findings;
import org.chalut.fisheries.Fishery;
import org.chalut.fisheries.Recruits;
import org.chalut.study.management.internal.age.AgeOutlook;
import org.chalut.study.management.internal.age.Counted;
import org.chalut.study.management.internal.loop.Outlook;
import org.chalut.study.management.internal.status.StatusOutlook;

/** An assessment within the loop, of either kind that strategies can use. */
public interface Estimate {
    /** The kinds of result that give one. */
    List<String> KINDS = List.of(AgeAssessment.KIND, StockStatus.KIND);

    /** The last year that it has assessed. */
    int lastYear();

    /**
     * What it says of the year that is fished next.
     *
     * @param interim for each year in between, the catch that it takes, or nothing for status quo
     */
    Outlook outlook(Truth.Run run, List<OptionalDouble> interim, Outlook.Setup setup);

    /**
     * An assessment by age.
     *
     * @throws Refusal if it cannot be forecast
     */
    static Estimate of(AgeAssessment assessment, YearlySettings settings) {
        YearlySettings.Assessment assumed = settings.assessment();
        return new ByAge(
                new Fishery(assessment, assumed.recent(), new Findings()),
                new Recruits(List.of(), assumed.mean(), Optional.empty()).of(assessment)[0],
                settings.counted());
    }

    static Estimate of(StockStatus status, YearlySettings settings) {
        return new OfStatus(status, settings.assessment().recent().fYears());
    }

    /** Recruits that no survey has seen are the mean ones. */
    record ByAge(Fishery fishery, double meanRecruits, Counted counted) implements Estimate {
        @Override
        public int lastYear() {
            return fishery.assessment().data().years().last();
        }

        @Override
        public Outlook outlook(Truth.Run run, List<OptionalDouble> interim, Outlook.Setup setup) {
            double[] recruits = new double[interim.size() + 2];
            Arrays.setAll(
                    recruits,
                    i -> i <= interim.size() ? run.surveyed(lastYear() + 1 + i).orElse(meanRecruits) : meanRecruits);
            return new AgeOutlook(fishery, recruits, interim, counted, setup);
        }
    }

    /** The status of a stock with no ages. */
    record OfStatus(StockStatus status, int fYears) implements Estimate {
        @Override
        public int lastYear() {
            return status.years().last();
        }

        @Override
        public Outlook outlook(Truth.Run run, List<OptionalDouble> interim, Outlook.Setup setup) {
            return run.isUnderWay()
                    ? StatusOutlook.within(status, setup)
                    : StatusOutlook.after(status, interim, fYears, setup);
        }
    }
}
