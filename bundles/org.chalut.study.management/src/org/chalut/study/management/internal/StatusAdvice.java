package org.chalut.study.management.internal;

import java.util.List;
import org.chalut.api.assessment.StockStatus;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.model.Input;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Setting;
import org.chalut.api.study.Rerun;
import org.chalut.api.table.Roles;
import org.chalut.study.management.internal.loop.Outlook;
import org.chalut.study.management.internal.status.StatusOutlook;

/** This year's decision by a row of strategies, from the status of a stock that has neither ages nor lengths. */
public final class StatusAdvice extends Advice<StatusAdvice.Settings> {
    /** The settings of {@link StatusAdvice}. */
    public record Settings(
            @Setting(name = "", meaning = "The strategy") AdviceSettings advice,

            @Setting(
                    name = "f-years",
                    label = "Years of status quo",
                    byDefault = "3",
                    min = 1,
                    unit = "years",
                    meaning =
                            "For a stock with no seasons, status quo F is the mean of so many last years with a catch")
            int fYears,

            @Setting(
                    name = "in-season",
                    byDefault = "false",
                    meaning =
                            "The last season of the fit is still under way, and the TAC is for the whole of it. Interim years then do not count")
            boolean inSeason) {}

    public StatusAdvice() {
        super(
                Input.result("assessment", StockStatus.KIND, "The production or depletion fit"),
                List.of(Roles.CATCH, Roles.FLEET_BIOMASS, Roles.FLEET_EFFORT, Roles.STEP_CATCH, Roles.STEP_INDEX));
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
        StockStatus status = StockStatus.from(result);
        if (settings.inSeason()) {
            return Rerun.within("in-season", () -> StatusOutlook.within(status, setup));
        } else if (status.season().isPresent()) {
            findings.note(
                    Place.setting("in-season"),
                    "The season has not begun, so the forecast takes the geometric mean of past recruitments.",
                    "Advise again with in-season=true once it has.");
        }
        return StatusOutlook.after(status, settings.advice().interimTacs(), settings.fYears(), setup);
    }
}
