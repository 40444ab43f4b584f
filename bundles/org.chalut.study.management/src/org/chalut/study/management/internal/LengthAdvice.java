package org.chalut.study.management.internal;

import java.util.OptionalInt;
import org.chalut.api.assessment.LengthAssessment;
import org.chalut.api.assessment.LengthRoles;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.model.Input;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Setting;
import org.chalut.study.management.internal.length.LengthOutlook;
import org.chalut.study.management.internal.length.LengthStock;
import org.chalut.study.management.internal.loop.Outlook;

/** This year's decision by a row of strategies, from a length-structured assessment. */
public final class LengthAdvice extends Advice<LengthAdvice.Settings> {
    /** The settings of {@link LengthAdvice}. */
    public record Settings(
            @Setting(name = "", meaning = "The strategy") AdviceSettings advice,
            @Setting(name = "", meaning = "The stock") LengthStock.Settings stock) {}

    public LengthAdvice() {
        super(Input.result("assessment", LengthAssessment.KIND, "The length-structured assessment"), LengthRoles.ALL);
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
        findings.note(Place.WHOLE, "The forecast takes recruitment to be constant.", "");
        return LengthOutlook.of(
                new LengthStock(result, settings.stock(), 1, OptionalInt.empty()),
                settings.advice().interimTacs(),
                setup);
    }
}
