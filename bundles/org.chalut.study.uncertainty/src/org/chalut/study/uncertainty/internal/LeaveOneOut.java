package org.chalut.study.uncertainty.internal;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Assignment;
import org.chalut.api.setting.References;
import org.chalut.api.setting.Setting;
import org.chalut.api.setting.Subject;
import org.chalut.api.study.Chain;
import org.chalut.api.study.Link;
import org.chalut.api.study.Study;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Table;

/** Reruns a chain without each of its fleets or indices in turn. */
public final class LeaveOneOut implements Study<LeaveOneOut.Settings> {

    /** The settings of {@link LeaveOneOut}. */
    public record Settings(
            @Setting(
                    name = "axis",
                    byDefault = "fleet",
                    meaning = "The axis whose keys are left out. Datasets named ROLE/NAME count as fleets too")
            String axis,

            @Setting(name = "members", label = "Those to leave out", meaning = "Those to leave out. Unset: each")
            List<String> members,

            @Setting(
                    name = "alone",
                    label = "Also run each alone",
                    byDefault = "false",
                    meaning = "Also run with each of them alone")
            boolean alone,

            @Setting(name = "", meaning = "Outputs") OutputSettings outputs) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public void check(Chain chain, Settings settings, Findings findings) {
        Chain needed = Outputs.of(chain, settings.outputs()).needed(chain);
        List<String> all = members(needed, settings);
        List<String> chosen = settings.members().isEmpty() ? all : settings.members();
        Function<String, List<Finding>> errors =
                member -> without(needed, settings.axis(), Set.of(member)).check();
        // A case that fails is only counted, as long as another can run.
        if (!settings.alone() && chosen.stream().map(errors).noneMatch(List::isEmpty)) {
            Finding first = errors.apply(chosen.getFirst()).getFirst();
            findings.error(
                    first.place() instanceof Place.InDataset ? first.place() : Place.WHOLE,
                    "No " + settings.axis() + " can be left out. Without " + chosen.getFirst() + ": " + first.cause(),
                    first.remedy());
        }
        if (Subject.ofAxis(settings.axis()) == Subject.ZONE) {
            findings.note(
                    Place.setting("axis"),
                    "A zone leaves the model with its data, so each case is a smaller stock. A fleet that fishes only there"
                            + " leaves too. One that also fishes elsewhere keeps all its data that are not given by zone.",
                    "");
        }
    }

    private static List<String> membersOf(Dataset dataset, String axisName) {
        String fleet = axisName.equals(Axis.FLEET) && dataset.name().contains("/") ? dataset.qualifier() : "";
        return dataset.table()
                .findAxis(axisName)
                .map(axis -> IntStream.range(0, axis.size()).mapToObj(axis::key).toList())
                .orElse(fleet.isEmpty() ? List.of() : List.of(fleet));
    }

    private static List<String> members(Chain chain, Settings settings) {
        List<String> all = chain.datasets().stream()
                .flatMap(dataset -> membersOf(dataset, settings.axis()).stream())
                .distinct()
                .toList();
        if (all.size() < 2) {
            throw new Refusal(
                    Place.setting("axis"),
                    "The data of the chain have " + (all.isEmpty() ? "no " : "only one ") + settings.axis()
                            + ", so none can be left out.",
                    "Choose another axis, or an analysis with several.");
        }
        if (!all.containsAll(settings.members())) {
            throw new Refusal(
                    Place.setting("members"),
                    "Not all of them are in the data.",
                    "Choose among: " + String.join(", ", all) + ".");
        }
        return all;
    }

    private static Chain without(Chain chain, String axisName, Set<String> gone) {
        Chain changed = chain;
        for (Dataset dataset : chain.datasets()) {
            List<String> own = membersOf(dataset, axisName);
            if (!own.isEmpty() && gone.containsAll(own)) {
                changed = changed.without(dataset.name());
            } else if (own.stream().anyMatch(gone::contains)) {
                Axis axis = dataset.table().axis(axisName);
                Table kept = Grids.keep(dataset.table(), axis, i -> !gone.contains(axis.key(i)))
                        .orElseThrow();
                changed = changed.withDatasets(List.of(new Dataset(dataset.name(), dataset.role(), kept)));
            }
        }
        Subject subject = Subject.ofAxis(axisName);
        Set<String> stranded = new HashSet<>();
        for (Link link : changed.links()) {
            References references = link.references();
            List<Assignment> kept = references.without(link.settings(), subject, gone);
            changed = kept.equals(link.settings()) ? changed : changed.withSettings(link.name(), kept);
            Set<String> left = references.names(kept, Subject.FLEET);
            references.names(link.settings(), Subject.FLEET).stream()
                    .filter(fleet -> subject == Subject.ZONE && !left.contains(fleet))
                    .forEach(stranded::add);
        }
        // A fleet that fished only in such a zone must not have its catch moved to the others.
        return stranded.isEmpty() ? changed : without(changed, Axis.FLEET, stranded);
    }

    @Override
    public Result run(Chain chain, Settings settings, RunContext context) {
        Findings findings = new Findings();
        Reruns reruns = new Reruns(chain, Outputs.of(chain, settings.outputs()), false, false);
        List<String> all = members(reruns.chain(), settings);
        List<String> chosen = settings.members().isEmpty() ? all : settings.members();
        Map<String, Supplier<Chain>> copies = new LinkedHashMap<>();
        chosen.forEach(member ->
                copies.put("Without " + member, () -> without(reruns.chain(), settings.axis(), Set.of(member))));
        for (String member : settings.alone() ? chosen : List.<String>of()) {
            Set<String> others =
                    all.stream().filter(other -> !other.equals(member)).collect(Collectors.toSet());
            copies.put("Only " + member, () -> without(reruns.chain(), settings.axis(), others));
        }
        Cases cases = new Cases(reruns, "All", copies, context, findings);
        Result.Builder result = Result.builder();
        cases.addFocus(result);
        cases.addOutputs(result, false);
        return result.findings(findings.list()).build();
    }
}
