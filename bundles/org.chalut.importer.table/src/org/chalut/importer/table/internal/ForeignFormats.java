package org.chalut.importer.table.internal;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Files of other programs that look like tables, and would give an error on each line. */
final class ForeignFormats {
    private static final String EXPORT = "Write the tables that you need as CSV files, one table in each.";

    /** A format, a pattern that its first lines match, and what to give in its place. */
    record Format(String name, Pattern mark, String remedy) {
        Format(String name, String mark, String remedy) {
            this(name, Pattern.compile(mark, Pattern.MULTILINE | Pattern.CASE_INSENSITIVE), remedy);
        }
    }

    private static final List<Format> ALL = List.of(
            new Format(
                    "a DATRAS exchange file, with several kinds of record",
                    "\\A\"?(HH|HL|CA)\"?[,;]\"?\\d|\\A\"?RecordType\\b(?s:.*?)^\"?RecordType\\b|\\A\"?RecordType\\b.*\\R\"?HH\\b",
                    "For an age-length key, save the CA records of one species as a table with length, age and count. For an index, give the survey's index by year and age."),
            new Format(
                    "an InterCatch exchange file",
                    "\\A\"?HI\"?[,;](?s:.*?)^\"?SI\"?[,;]",
                    "Export the aggregated stock data from InterCatch, and give its files canum, weca and caton."),
            new Format(
                    "InterCatch's report of catches and samples by stratum",
                    "^TABLE 1\\.(?s:.*?)CATON|\\AStock\\t.*\\tCatch\\.? ?Cat|\\bCatch Cat\\.\\t",
                    "Export the aggregated stock data from InterCatch, and give its files canum, weca and caton."),
            new Format("an RDBES upload file", "\\ADE,(?s:.*?)^SD,", EXPORT),
            new Format(
                    "an ASAP input file",
                    "\\A# *ASAP\\b|^# *Number of Years\\b(?s:.*?)^# *First Year\\b",
                    "Give its catch at age, weights, natural mortality, maturity and indices as CSV tables or as Lowestoft files."),
            new Format(
                    "a control, starter, forecast or report file of Stock Synthesis",
                    "\\A#V3\\.\\d|^#C .*\\b(control|starter|forecast)|_N_Growth_Patterns",
                    "Give the data file of Stock Synthesis."),
            new Format(
                    "a configuration of SAM",
                    "^\\$minAge\\b|^ *# *Min Age\\b",
                    "Give the folder of data files, such as cn.dat and survey.dat."),
            new Format("a parameter file of AD Model Builder", "\\A# Number of parameters =", EXPORT),
            new Format("an input file of CASAL or Casal2", "^@(model|initialization|size_based)\\b", EXPORT),
            new Format(
                    "a Gadget file",
                    "^\\[(component|fleetcomponent)]|^stockname[ \\t]+\\S+\\s*\\R(?s:.*?)^livesonareas\\b",
                    EXPORT),
            new Format("a MULTIFAN-CL file", "\\A#.*MULTIFAN", EXPORT),
            new Format("an XML or HTML document", "\\A\\s*<(\\?xml|!doctype|html)", EXPORT),
            new Format("a JSON document", "\\A\\s*(\\[\\s*)?\\{\\s*\"", EXPORT),
            new Format(
                    "R code or a saved R object",
                    "\\A(structure\\(|RD[AX]\\d$)|^library\\(",
                    "Write each table from R with write.csv."));

    private ForeignFormats() {}

    /** The format of a file that starts with this text. */
    static Optional<Format> of(String head) {
        return ALL.stream().filter(format -> format.mark.matcher(head).find()).findFirst();
    }
}
