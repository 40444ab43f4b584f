package org.chalut.api.setting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.junit.jupiter.api.Test;

class SchemaTest {
    enum Form {
        PELLA_TOMLINSON,
        FOX
    }

    record Prior(
            @Setting(name = "mode", meaning = "Mode", above = 0)
            double mode,

            @Setting(name = "cv", meaning = "CV", byDefault = "1")
            double cv) {}

    record Common(
            @Setting(name = "years", meaning = "Years") Optional<Span> years) {}

    record Sample(
            @Setting(name = "max.it", meaning = "Iterations", byDefault = "30", min = 1)
            int iterations,

            @Setting(name = "form", meaning = "Form", byDefault = "fox")
            Form form,

            @Setting(name = "on", meaning = "Switch", byDefault = "false")
            boolean on,

            @Setting(name = "limit", meaning = "Limit", below = 1)
            OptionalDouble limit,

            @Setting(name = "fleets", meaning = "Fleets", byDefault = "all")
            List<String> fleets,

            @Setting(name = "prior", meaning = "Priors") List<Prior> priors,
            @Setting(name = "", meaning = "Common") Common common) {}

    record Unannotated(int value) {}

    private final Schema<Sample> schema = Schema.of(Sample.class);

    @Test
    void defaultsAreFilledIn() {
        assertEquals(
                new Sample(
                        30,
                        Form.FOX,
                        false,
                        OptionalDouble.empty(),
                        List.of("all"),
                        List.of(),
                        new Common(Optional.empty())),
                schema.parse());
        assertEquals(List.of(), schema.parse("fleets=").fleets());
    }

    @Test
    void everyKindIsReadAndWrittenBack() {
        Sample sample = schema.parse(
                "max.it=5",
                "form=Pella-Tomlinson",
                "on=TRUE",
                "limit=.5",
                "fleets=A\\, B, C",
                "prior.1.mode=2",
                "prior.2.mode=3",
                "prior.2.cv=4",
                "years=1990-1995");
        assertEquals(
                new Sample(
                        5,
                        Form.PELLA_TOMLINSON,
                        true,
                        OptionalDouble.of(0.5),
                        List.of("A, B", "C"),
                        List.of(new Prior(2, 1), new Prior(3, 4)),
                        new Common(Optional.of(new Span(1990, 1995)))),
                sample);
        assertEquals(sample, schema.parse(schema.describe(sample)));
        assertTrue(schema.describe(sample).contains(new Assignment("prior.1.cv", "1")));
    }

    @Test
    void everyFaultIsNamedInOnePass() {
        Refusal refusal = assertThrows(
                Refusal.class,
                () -> schema.parse(
                        "maxit=5",
                        "on=true",
                        "on=false",
                        "limit=1",
                        "max.it=2.5",
                        "form=schaefer",
                        "years=9-3",
                        "prior.1.cv=0,5",
                        "prior.3.mode=1"));
        Map<String, String> causes = refusal.findings().stream()
                .collect(Collectors.toMap(finding -> ((Place.InSetting) finding.place()).name(), Finding::toString));
        Map<String, String> expected = Map.of(
                "maxit",
                "The settings are: max.it",
                "on",
                "set twice",
                "limit",
                "below 1",
                "max.it",
                "not a whole number",
                "form",
                "pella-tomlinson, fox",
                "years",
                "runs backwards",
                "prior.1.cv",
                "decimal point",
                "prior.1.mode",
                "missing",
                "prior.3.mode",
                "with no gap");
        assertEquals(expected.keySet(), causes.keySet());
        expected.forEach((name, words) -> assertTrue(causes.get(name).contains(words), causes.get(name)));
    }

    @Test
    void anAuthorsMistakeNamesTheComponent() {
        assertTrue(assertThrows(IllegalArgumentException.class, () -> Schema.of(Unannotated.class))
                .getMessage()
                .contains("Unannotated.value"));
    }

    record Quotas(@Setting(name = "tac", meaning = "Quotas") List<Double> tonnes) {}

    @Test
    void aCommaWithinANumberDoesNotMakeAList() {
        Schema<Quotas> quotas = Schema.of(Quotas.class);
        assertEquals(List.of(12.0, 0.0, 0.5), quotas.parse("tac=12,0,0.5").tonnes());
        assertThrows(Refusal.class, () -> quotas.parse("tac=12,000"));
    }
}
