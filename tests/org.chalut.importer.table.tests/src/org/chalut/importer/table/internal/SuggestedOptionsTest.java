package org.chalut.importer.table.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each option that a message of an importer suggests is taken from that message, and does what the message says. */
class SuggestedOptionsTest extends InAFolder {
    private static final Pattern OPTION =
            Pattern.compile("(--[a-z]+)(?: \"([^\"]+)\"| ([\\w.]*=[\\w-]+|point|comma|dmy|mdy))?");

    /**
     * A row has a file's name and text, the method if there is one, words of the message, the option as the message has
     * it, that option with its blanks filled in, and a line that "chalut show" must then print.
     */
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            t.csv => year;catch|2001;1,234 => - => ambiguous => --decimal point => point => catch,2001,1234
            t.csv => year;catch|2001;1,234 => - => ambiguous => --decimal comma => comma => catch,2001,1.234
            t.csv => date,x|03/04/2001,1 => - => ambiguous => --dates dmy => dmy => other/t:date,1,2001-04-03
            t.csv => date,x|03/04/2001,1 => - => ambiguous => --dates mdy => mdy => other/t:date,1,2001-03-04
            t.csv => year,Fang|2001,5 => - => Kept as other => --column Fang=ROLE => Fang=landings => landings,2001,5
            t.csv => year,1,2|2001,5,6 => - => Kept as other => --role t.csv=ROLE => t.csv=fleet-catch => fleet-catch/t,t,2001,2,6
            old catch.csv => year,1,2|2001,5,6 => - => is taken to hold => --role old catch.csv=ROLE => old catch.csv=discard-numbers => discard-numbers,2001,2,6
            t.csv => year,1,2,3,4 *|2001,5,6,7,8 => - => is no age => --column 4 *=other => 4 *=other => other/4,2001,,8
            t.csv => age,1,2|1,5,6|2,7,8 => - => not clear => --column across=length => across=length => other/t,2,1,7
            t.csv => year,catch,captures|2001,1,2 => - => both give => --column HEADER=other => captures=other => other/captures,2001,2
            t.csv => year,catch,captures|2001,1,2 => - => both give => --column HEADER=other => captures=ignore => catch,2001,1
            t.csv => year,yr,catch|2001,1,2 => - => both give => --column HEADER=other => yr=axis => catch,2001,1,2
            t.csv => year,catch,gear|2001,1,7|2001,2,8|2002,3,7 => - => row is repeated => --column HEADER=axis => gear=axis => catch,2001,8,2
            t.csv => year,x,gear|2001,1,7|2001,2,8|2001,3,9 => - => Rows repeat => --column HEADER=axis => gear=axis => other/x,2001,8,2
            t.csv => Jahr,Fang|2001,5|2002,6 => - => This list of records => --column HEADER=year => Jahr=year => other/fang,2002,6
            t.csv => Jahr,age1,age2|98,5,6|99,7,8 => - => No column says => --column HEADER=year => Jahr=year => other/t,99,2,8
            t.csv => CPUE at age|year,effort,1,2|2001,10,7,5 => - => will be divided => --column effort=ignore => effort=ignore => fleet-effort/t,t,2001,,1
            t.csv => length,age,Anzahl|20,1,30|22,1,10 => age-length-key => no column is read as the count => --column Anzahl=count => Anzahl=count => aged-fish:count,1,30
            t.csv => number,length,age|1,20,1|2,20,1|3,20,1|4,21,2 => age-length-key => could be the count => --column number=count => number=count => aged-fish:count,4,4
            t.csv => number,length,age|1,20,1|2,20,1|3,20,1|4,21,2 => age-length-key => could be the count => --column number=other => number=other => aged-fish:number,4,4
            t.csv => length,age,n|20,1,30|22,1,10 => age-length-key => is read as count => --column n=other => n=other => aged-fish:n,1,30
            t.csv => tl,fl,age|21,20,1|21,20,1 => age-length-key => Several columns => --column tl=length => tl=length => aged-fish:length,1,21
            t.csv => Laenge,age|20,1|20,1|20,1 => age-length-key => it lacks: length => --column HEADER=length => Laenge=length => aged-fish:length,1,20
            t.csv => effort,snapper|1,9|1,7 => leslie => known to hold the catch => --column HEADER=catch => snapper=catch => step-catch,2,7
            t.csv => day,catch,nets|1,9,2|2,7,2 => leslie => is read as step-effort => --column nets=other => nets=other => other/nets,1,2
            t.csv => site,catch|a,9|a,7|b,5|b,4 => leslie => Rows that differ => --column site=season => site=season => step-catch,b,1,5
            t.csv => site,catch|1,9|1,7|2,5|2,4 => leslie => Rows that differ => --column site=season => site=season => step-catch,2,1,5
            t.csv => day,sex,catch|1,F,9|2,F,7|1,M,5|2,M,4 => leslie => not one series => --column sex=season => sex=season => step-catch,M,1,5
            t.csv => date,catch|2021-03-01,9|2021-03-02,8|2021-03-09,7 => - => are added => --column date=ignore => date=ignore => step-catch,3,7
            t.csv => day,date,catch|1,2021-03-01,9|2,2021-03-02,8|3,2021-03-09,7 => - => not the dates => --column day=ignore => day=ignore => step-catch,9,7
            t.csv => Yr,month,catch|2020,12,9|2021,1,7 => - => run over New Year => --column Yr=season => Yr=season => step-catch,2021,1,7
            catch.csv => Year,LL,PS|2001,5,0.1|2002,NA,2 => production => known to hold the catch => --role catch.csv=catch => catch.csv=catch => catch,2001,5.1
            catch.csv => Year,LL,PS|2001,5,1|2002,6,2 => production => known to hold the catch => --column LL=catch => LL=catch => catch,2001,5
            cpue.csv => Year,LL,SST|2001,5,12 => production => Taken as indices => --column SST=other => SST=other => other/sst,,2001,12
            t.csv => Year,LL,PS|2001,5,12 => production => Kept as other => --column LL=ROLE => LL=fleet-biomass => fleet-biomass/t,t,2001,5
            x.dat => Title|1 0|2001 2001|1 1|1|5 => - => Neither its name => --role x.dat=ROLE => x.dat=stock-weights => stock-weights,2001,1,5
            dw.dat => Title|1 3|2001 2001|1 1|1|5 => - => set aside => --role FILE=ROLE => dw.dat=catch-weights => catch-weights,2001,1,5
            lf.dat => Title|1 2|2001 2001|1 1|1|500 => - => far above 1 => --role FILE=ROLE => lf.dat=discard-numbers => discard-numbers,2001,1,500
            cn.dat => Title|1 2|2001 2001|1 1|1|in kg|5 => - => cannot be converted => --role FILE=ROLE => cn.dat=catch-weights => catch-weights,2001,1,5
            cn.dat => Title|1 2|2001 2001|1 1|1|1,234 => - => ambiguous => --decimal comma => comma => catch-numbers,2001,1,1.234
            cn.dat => Title|1 2|2001 2001|1 1|1|1,234 => - => ambiguous => --decimal point => point => catch-numbers,2001,1,1234
            cn.dat => Title|1;2|2001;2001|1;1|1|1.234 => - => ambiguous => --decimal point => point => catch-numbers,2001,1,1.234
            """)
    void theOptionSettlesIt(
            String name, String text, String method, String words, String suggested, String filled, String expected)
            throws IOException {

        List<Object> command = new ArrayList<>(List.of("show", chalut.write(name, text)));
        command.addAll(method.equals("-") ? List.of() : List.of("--method", method));
        assertSuggests(chalut.run(command.toArray()).said(words), suggested);
        command.addAll(List.of(suggested.split(" ")[0], filled));
        String out = chalut.run(command.toArray()).out();
        assertTrue(out.lines().anyMatch(expected::equals), out);
    }

    private static void assertSuggests(String message, String option) {
        assertTrue(
                OPTION.matcher(message)
                        .results()
                        .map(found -> (found.group(1) + " "
                                        + Objects.toString(found.group(2), Objects.toString(found.group(3), "")))
                                .strip())
                        .anyMatch(option::equals),
                message);
    }

    @Test
    void aFileCanBeLeftOut() throws IOException {

        Path good = chalut.write("a.csv", "year,catch|2001,1");
        Path other = chalut.write("b.csv", "year,catch|2001,2");
        assertSuggests(chalut.run("show", good, other).said("different versions"), "--role FILE=ignore");
        assertEquals(
                List.of("dataset,year,value", "catch,2001,1"),
                chalut.run("show", good, other, "--role", "b.csv=ignore")
                        .out()
                        .lines()
                        .toList());
        chalut.write("b.csv", "2001,5.5|2002,6.25|2003,17");
        assertSuggests(chalut.run("show", good, other).said("no header"), "--role b.csv=ignore");
        assertEquals(
                2,
                chalut.run("show", good, other, "--role", "b.csv=ignore")
                        .out()
                        .lines()
                        .count());
    }

    @Test
    void theColumnOfARoleCanBeNamed() throws IOException {

        Path file = chalut.write("t.csv", "age,a,b|1,0.2,0.3");
        assertSuggests(chalut.run("show", file, "--role", "maturity").said("is not given"), "--column HEADER=maturity");
        assertTrue(chalut.run("show", file, "--column", "b=maturity").out().contains("maturity,1,0.3"));
    }

    @Test
    void theEncodingCanBeNamed() throws IOException {

        Path file = Files.writeString(
                folder.resolve("t.csv"), "fleet,year,index\nТрал,2001,5\n", Charset.forName("windows-1251"));
        assertSuggests(chalut.run("show", file).said("not UTF-8"), "--encoding");
        assertTrue(chalut.run("show", file, "--encoding", "windows-1251").out().contains("Трал,2001,5"));
    }
}
