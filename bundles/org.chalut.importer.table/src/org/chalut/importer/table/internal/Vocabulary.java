package org.chalut.importer.table.internal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;
import org.chalut.text.Units;
import org.chalut.text.Words;

/** What headers mean, in English, in French, and in FLR, ICES TAF and SPiCT. The ids and titles of the installed roles count too. */
final class Vocabulary {
    /** The axis of a list of records. */
    static final String ROW = "row";

    static final String LENGTH = "length";

    /** Each line is the name of an axis and its other spellings. Tables have their axes in this order. */
    private static final List<String> AXES = List.of(
            "fleet flottille flotte survey campagne cname",
            "zone area region secteur",
            "sex sexe",
            "year yr annee an",
            "season saison",
            "quarter trimestre qtr",
            "month mois",
            "week semaine",
            "day jour",
            "step timestep time-step pas pas-de-temps period periode",
            "length len taille longueur length-class length-lower classe-de-taille",
            "age age-group age-class groupe-d-age classe-d-age",
            ROW);

    private static final Set<String> VALUES = Set.of("value", "data", "valeur", "donnee");
    private static final Set<String> DATASETS = Set.of("dataset", "slot", "qname");
    private static final Set<String> INDICES = Set.of("index", "indice", "cpue", "pue", "lpue", "survey", "obsi");
    /** With one of these words, a name is that of a statistic of some data, and not of the data. */
    private static final Set<String> STATISTICS = Set.of(
            "se",
            "sd",
            "cv",
            "var",
            "variance",
            "sigma",
            "stdev",
            "std",
            "error",
            "err",
            "ci",
            "lower",
            "upper",
            "low",
            "high",
            "lo",
            "hi",
            "lwr",
            "upr",
            "lcl",
            "ucl",
            "log",
            "fit",
            "fitted",
            "pred",
            "predicted",
            "res",
            "resid",
            "residual");

    private static final Set<String> NO_PART_OF_A_ROLE = Set.of("age", "year", "annee", "mean", "moyen");

    /**
     * A role as a header names it. The shape of the table may still change it: see {@link Shapes}.
     *
     * @param isIndex whether the values are already divided by effort
     * @param isExact whether it was named by its id or by the user, so that it stays as it is
     */
    record Term(Role role, boolean isIndex, boolean isExact) {
        static final Term OTHER = new Term(Roles.OTHER, false, false);
        static final Term INDEX = new Term(Roles.FLEET_BIOMASS, true, false);
    }

    /** A role that was read from a title or a file's name, and whether that said nothing else. */
    record Guess(Term term, boolean isWhole) {}

    private final Map<Set<String>, String> axes = new HashMap<>();
    private final Map<Set<String>, Term> terms = new HashMap<>();
    private final Map<String, Role> byId = new LinkedHashMap<>();
    private final Set<String> listColumns = new TreeSet<>();

    Vocabulary(List<Role> roles) {
        AXES.forEach(line -> Stream.of(line.split(" ")).forEach(word -> axes.put(Words.of(word), line.split(" ")[0])));
        add(Roles.CATCH, "catch capture prise caton obsc total-capture capture-totale");
        add(Roles.LANDINGS, "landings debarquement laton");
        add(Roles.DISCARDS, "discards rejet");
        add(Roles.CATCH_NUMBERS, "catch-n canum catage cn capture-nombre numbers-caught");
        add(Roles.LANDINGS_NUMBERS, "landings-n lanum latage debarquement-nombre");
        add(Roles.DISCARD_NUMBERS, "discards-n datage rejet-nombre");
        add(Roles.CATCH_WEIGHTS, "catch-wt weca wcatch cw cwt poids-capture");
        add(Roles.LANDINGS_WEIGHTS, "landings-wt wela wland wlandings lw poids-debarquement");
        add(Roles.DISCARD_WEIGHTS, "discards-wt wdisc wdiscards dw poids-rejet");
        add(Roles.LANDED_FRACTION, "landfrac");
        add(Roles.STOCK_WEIGHTS, "stock-wt wstock sw swt west poids-stock");
        add(Roles.NATURAL_MORTALITY, "m natmor natmort nm mortalite-naturelle");
        add(Roles.MATURITY, "mat matprop mo maturite proportion-mature maturity-ogive");
        add(Roles.F_BEFORE_SPAWNING, "harvest-spwn pf fprop propf");
        add(Roles.M_BEFORE_SPAWNING, "m-spwn pm mprop propm");
        add(Roles.FISHING_MORTALITY, "f harvest fatage mortalite-peche");
        add(Roles.STOCK_NUMBERS, "stock-n natage effectif-stock");
        add(Roles.FLEET_EFFORT, "effort obse fishing-effort effort-peche");
        INDICES.forEach(word -> terms.put(key(word), Term.INDEX));
        for (Role role : roles) {
            byId.put(role.id(), role);
            if (!role.headers().isEmpty()) {
                Stream.concat(role.headers().stream(), role.columns().keySet().stream())
                        .map(Words::folded)
                        .forEach(listColumns::add);
            }
            for (String name : List.of(role.id(), role.title())) {
                // A plug-in that declares "cpue" means its own role, not ours.
                if (!role.equals(Roles.OTHER) && !key(name).isEmpty()) {
                    terms.put(key(name), new Term(role, false, false));
                }
            }
        }
    }

    private void add(Role role, String spellings) {
        Stream.of(spellings.split(" ")).forEach(spelling -> terms.put(key(spelling), new Term(role, false, false)));
    }

    private static Set<String> key(String text) {
        Set<String> words = new HashSet<>(Words.of(text));
        words.removeAll(NO_PART_OF_A_ROLE);
        return words;
    }

    static List<String> axisNames() {
        return AXES.stream().map(line -> line.split(" ")[0]).toList();
    }

    /** Axes of no known name come straight after the fleet. */
    static Comparator<String> axisOrder() {
        List<String> names = axisNames();
        return Comparator.<String>comparingDouble(name -> names.contains(name) ? names.indexOf(name) : 0.5)
                .thenComparing(name -> name);
    }

    Optional<String> axis(String name) {
        // "days" are a duration or an effort, not the day of the catch.
        return Optional.ofNullable(
                Words.folded(name).matches("days|jours|weeks|semaines|months") ? null : axes.get(Words.of(name)));
    }

    static boolean isValue(String name) {
        return Words.of(name).size() == 1 && VALUES.containsAll(Words.of(name));
    }

    static boolean isDataset(String name) {
        return DATASETS.contains(Words.folded(name));
    }

    Optional<Role> role(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    /** The role that a header names in full. A digit may follow an index, as in "index2". */
    Optional<Term> term(String name) {
        Term term = terms.get(key(name.replaceFirst("(?i)^(index|indice|cpue|obsi)[ _.]?\\d{1,2}$", "$1")));
        // "mean M" may be the mean of a prior, but a mean weight is a weight.
        boolean qualified = term != null
                && key(name).size() == 1
                && Words.of(name).stream().anyMatch(word -> word.matches("mean|moyen"));
        return Optional.ofNullable(qualified ? null : term)
                .map(found -> new Term(found.role, found.isIndex, name.contains("-") && name.equals(found.role.id())));
    }

    /** The role whose words make up most of a title. Short words count only alone, and a tie gives none. */
    Optional<Guess> guess(String title) {
        Set<String> words = key(Units.split(title).name());
        if (terms.containsKey(words)) {
            return Optional.of(new Guess(terms.get(words), true));
        }
        if (isStatistic(title)) {
            return Optional.empty();
        }
        words.addAll(key(apart(title)));
        List<Set<String>> found = terms.keySet().stream()
                .filter(key -> words.containsAll(key)
                        && (key.size() > 1 || key.iterator().next().length() > 3 && !key.contains("west")))
                .toList();
        int most = found.stream().mapToInt(Set::size).max().orElse(0);
        List<Term> best = found.stream()
                .filter(key -> key.size() == most)
                .map(terms::get)
                .distinct()
                .toList();
        return best.size() == 1 ? Optional.of(new Guess(best.getFirst(), false)) : Optional.empty();
    }

    /** With a space where a capital starts a word, as in "cpueSWO". */
    private static String apart(String name) {
        return name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ");
    }

    /** Whether a name is that of standard errors, limits or fitted values, as "cpue_se" is. */
    static boolean isStatistic(String name) {
        return Stream.of(Words.folded(apart(name)).split("[-\\d]+"))
                .anyMatch(word -> STATISTICS.contains(word) || word.startsWith("stdev"));
    }

    /** From now on, a table of this name is an index. */
    void addSurvey(String name) {
        terms.putIfAbsent(key(name), Term.INDEX);
        terms.remove(Set.of());
    }

    /** The columns that the roles of lists declare. */
    Set<String> listColumns() {
        return listColumns;
    }

    /** Whether a field could be a header that means something. */
    boolean knows(String header) {
        String name = Units.split(header).name();
        return axis(name).isPresent()
                || isValue(name)
                || isDataset(name)
                || term(name).isPresent();
    }
}
