package org.chalut.model.cohort.internal;

import java.util.List;
import java.util.Optional;
import org.chalut.api.setting.Setting;
import org.chalut.api.setting.Span;
import org.chalut.api.setting.Subject;

/** Which tuning data a cohort model reads. */
public record FleetSettings(
        @Setting(name = "fleets", refersTo = Subject.FLEET, meaning = "Names of the fleets to tune with. Unset: all")
        List<String> fleets,

        @Setting(name = "trim", meaning = "Limits on the years and ages of a fleet")
        List<Trim> trims) {

    /** The part of one fleet that is used. */
    public record Trim(
            @Setting(name = "fleet", refersTo = Subject.FLEET, meaning = "Name of the fleet")
            String fleet,

            @Setting(name = "years", refersTo = Subject.YEARS, meaning = "Years to use. Unset: all")
            Optional<Span> years,

            @Setting(name = "ages", refersTo = Subject.AGES, min = 0, meaning = "Ages to use. Unset: all")
            Optional<Span> ages) {}
}
