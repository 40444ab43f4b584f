package org.chalut.strategy.standard.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.chalut.api.setting.Setting;
import org.chalut.api.setting.Span;
import org.chalut.api.setting.Subject;
import org.chalut.api.strategy.Decision;
import org.chalut.api.strategy.Knowledge;
import org.chalut.api.strategy.Measure;
import org.chalut.api.strategy.Strategy;

/** Closes zones, all year or in some months. */
public final class AreaClosure implements Strategy<AreaClosure.Settings> {
    /** The settings of {@link AreaClosure}. */
    public record Settings(
            @Setting(name = "zones", refersTo = Subject.ZONE, meaning = "The closed zones. Unset: all")
            List<String> zones,

            @Setting(name = "months", min = 1, max = 12, meaning = "The closed months, such as 1-3,12. Unset: all")
            List<Span> months,

            @Setting(
                    name = "fleets",
                    refersTo = Subject.FLEET,
                    meaning = "The fleets or units that are shut out. Unset: all")
            List<String> fleets,

            @Setting(
                    name = "moved",
                    label = "Share of effort moved",
                    byDefault = "0",
                    min = 0,
                    max = 1,
                    meaning =
                            "The share of the removed effort that moves to the other zones of each fleet. The rest is lost")
            double moved) {
        public Settings {
            if (zones.isEmpty() && months.isEmpty()) {
                throw new IllegalArgumentException("A closure needs zones, months or both.");
            }
        }
    }

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public Decision decide(Knowledge known, Decision proposed, Settings settings) {
        List<Integer> months = settings.months().stream()
                .flatMap(
                        span -> IntStream.rangeClosed(span.first(), span.last()).boxed())
                .toList();
        return proposed.with(new Measure.Closure(settings.fleets(), settings.zones(), months, settings.moved()));
    }
}
