package org.chalut.fisheries;

import java.util.List;
import org.chalut.api.setting.Setting;

/** How the recent past of an assessment stands for its future. */
public record RecentSettings(
        @Setting(
                name = "f-years",
                label = "Years of status quo F",
                byDefault = "3",
                min = 1,
                unit = "years",
                meaning = "Status quo F at age, and its landed share, are means over so many last years")
        int fYears,

        @Setting(
                name = "scale-f",
                label = "Scale F to the last year",
                byDefault = "false",
                meaning = "Scale that F so that its mean is the last year's")
        boolean scaleF,

        @Setting(
                name = "biology-years",
                label = "Years of mean biology",
                byDefault = "3",
                min = 1,
                unit = "years",
                meaning = "Weights, maturity and natural mortality are means over so many last years")
        int biologyYears,

        @Setting(
                name = "pattern",
                label = "Change of selectivity",
                min = 0,
                max = 1000,
                meaning = "A change of selectivity: a factor on status quo F for each age. Unset: none")
        List<Double> pattern) {}
