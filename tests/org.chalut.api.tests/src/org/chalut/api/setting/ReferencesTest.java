package org.chalut.api.setting;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Settings follow a change of the data by what they declare, not by how they are spelt. */
class ReferencesTest {
    record Unit(
            @Setting(name = "name", refersTo = Subject.FLEET, meaning = "Name")
            String name,

            @Setting(name = "fleets", refersTo = Subject.FLEET, meaning = "Fleets")
            List<String> fleets,

            @Setting(name = "period", refersTo = Subject.YEARS, meaning = "Years")
            Optional<Span> period) {}

    record Held(
            @Setting(name = "name", refersTo = Subject.PARAMETER, meaning = "Name")
            String name) {}

    record Declared(
            @Setting(name = "use", refersTo = Subject.FLEET, meaning = "Fleets")
            List<String> use,

            @Setting(name = "unit", meaning = "Units") List<Unit> units,
            @Setting(name = "hold", meaning = "Held") List<Held> held,

            @Setting(name = "lengths", meaning = "Lengths in mm")
            Optional<Span> lengths,

            @Setting(name = "title", meaning = "Title") List<String> title) {}

    record Move(
            @Setting(name = "from", refersTo = Subject.ZONE, meaning = "From")
            String from,

            @Setting(name = "to", refersTo = Subject.ZONE, meaning = "To")
            String to) {}

    record Area(
            @Setting(name = "fleets", refersTo = Subject.FLEET, meaning = "Fleets")
            List<String> fleets,

            @Setting(name = "zones", refersTo = Subject.ZONE, meaning = "Zones")
            List<String> zones) {}

    record Spatial(
            @Setting(name = "move", meaning = "Moves") List<Move> moves,
            @Setting(name = "area", meaning = "Areas") List<Area> areas) {}

    record Undeclared(
            @Setting(name = "period", meaning = "Years") Optional<Span> period,
            @Setting(name = "ages", meaning = "Ages") Optional<Span> ages,
            @Setting(name = "use", meaning = "Fleets") List<String> use) {}

    private static List<Assignment> settings(String text) {
        return Stream.of(text.split(" ")).map(Assignment::parse).toList();
    }

    private static References of(Class<? extends Record> type) {
        return References.of(Schema.of(type).fields());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            use=A,B title=A,B nuts.draws=5                          | use=B title=A,B nuts.draws=5
            use=A                                                   | use=A
            unit.1.name=A unit.1.period=2001 unit.2.name=B          | unit.1.name=B
            unit.1.name=A unit.1.fleets=A,B\\,C                   | unit.1.name=A unit.1.fleets=B\\,C
            unit.1.name=U unit.1.fleets=A hold.1.name=L50.U use=B   | use=B
            hold.1.name=q.A hold.2.name=q.AB hold.3.name=F.A.2001   | hold.1.name=q.AB
            """)
    void aFleetLeavesTheSettingsThatReferToIt(String before, String after) {
        assertEquals(
                Set.copyOf(settings(after)),
                Set.copyOf(of(Declared.class).without(settings(before), Subject.FLEET, Set.of("A"))));
    }

    @Test
    void aZoneLeavesWithItsMovesAndTheUnitsThatFishOnlyThere() {
        List<Assignment> before = settings("move.1.from=A move.1.to=B move.2.from=B move.2.to=C"
                + " area.1.fleets=Nets area.1.zones=A area.2.fleets=A area.2.zones=A,B");
        List<Assignment> after = of(Spatial.class).without(before, Subject.ZONE, Set.of("A"));
        assertEquals(
                Set.copyOf(settings("move.1.from=B move.1.to=C area.1.fleets=A area.1.zones=B")), Set.copyOf(after));
        assertEquals(Set.of("A"), of(Spatial.class).names(after, Subject.FLEET));
    }

    @Test
    void onlySpansOfYearsAreCut() {
        assertEquals(
                settings("unit.1.period=1990-2005 lengths=1000-2010"),
                of(Declared.class)
                        .withYears(
                                settings("unit.1.period=1990:2010 lengths=1000-2010"),
                                span -> new Span(span.first(), 2005)));
    }

    @Test
    void aMethodThatDeclaresNothingIsJudgedByItsValues() {
        References references = of(Undeclared.class);
        assertEquals(
                settings("period=1990-2005 ages=1-9"),
                references.withYears(settings("period=1990-2010 ages=1-9"), span -> new Span(span.first(), 2005)));
        assertEquals(settings("use=B,7"), references.without(settings("use=A,B,7"), Subject.FLEET, Set.of("A", "7")));
    }
}
