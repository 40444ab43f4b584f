package org.chalut.engine.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.chalut.api.finding.Finding;
import org.chalut.api.setting.Assignment;
import org.chalut.api.setting.Schema;
import org.chalut.api.setting.Setting;
import org.chalut.testing.Expect;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AmbiguousListsTest {
    record Gear(@Setting(name = "f", meaning = "F") List<Double> f) {}

    record Settings(
            @Setting(name = "numbers", meaning = "Numbers") List<Double> numbers,

            @Setting(name = "counts", meaning = "Whole numbers")
            List<Integer> counts,

            @Setting(name = "texts", meaning = "Texts") List<String> texts,
            @Setting(name = "title", meaning = "One text") Optional<String> title,
            @Setting(name = "gear", meaning = "Gears") List<Gear> gears) {}

    private static List<Finding> warnings(String setting) {
        return AmbiguousLists.among(Schema.of(Settings.class).fields(), List.of(Assignment.parse(setting)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            numbers=0,25            | write 0.25.
            numbers=1,5             | write 1.5.
            numbers=-0,5            | write -0.5.
            numbers=1250,5          | write 1250.5.
            numbers=12,500          | write 12500 or 12.500.
            numbers=12,500.5        | write 12500.5.
            numbers=10000,12,500    | write 12500
            numbers=1,250,500       | write 1250
            numbers=0,25,0,5        | write 0.25.
            numbers=0,5,1           | write 0.5.
            numbers=0,0,5           | write 0.5.
            numbers=1,5,2,5         | write 1.5.
            numbers=1,2, 3,4        | write 1.2.
            numbers=0.1,0.2,0,3     | write 0.3.
            counts=12,500           | write 12500.
            texts=0,25              | write 0.25.
            texts=rule(f=0\\,25)    | write 0.25.
            gear.12.f=0,25          | write 0.25.
            """)
    void aCommaThatMayStandWithinANumberIsNamedWithBothSpellings(String setting, String remedy) {
        Expect.finding(
                warnings(setting),
                "warning: setting " + Assignment.parse(setting).name(),
                "two values",
                remedy,
                "space after each comma");
        assertEquals(List.of(), warnings(setting.replaceAll(", ?", ", ")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "numbers=1,2,3",
                "numbers=0.1,0.2",
                "numbers=1990,1995",
                "numbers=0,0.25,0.5,1",
                "numbers=0,0.5,1,1,1",
                "numbers=0,0,1,1",
                "numbers=1,2,5,10",
                "numbers=100,200,300",
                "numbers=5000,10000",
                "numbers=25",
                "numbers=",
                "counts=2,3",
                "counts=1990,1995",
                "texts=IBTS Q1,IBTS Q3",
                "title=12,500"
            })
    void anOrdinaryListPasses(String setting) {
        assertEquals(List.of(), warnings(setting));
    }
}
