package org.chalut.estimator.standard.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.setting.Setting;
import org.chalut.api.setting.Subject;
import org.chalut.api.statistics.Parameter;

/** A parameter whose profile likelihood the user wants. */
public record Profile(
        @Setting(name = "parameter", refersTo = Subject.PARAMETER, meaning = "Name of the parameter")
        String parameter,

        @Setting(name = "values", meaning = "The values to hold it at. Unset: nine, within three standard errors")
        List<Double> values) {

    static void check(List<Profile> profiles, List<Parameter> parameters, Findings findings) {
        List<Parameter> free = parameters.stream()
                .filter(one -> one.kind() != Parameter.Kind.FIXED)
                .toList();
        for (int i = 0; i < profiles.size(); i++) {
            Profile profile = profiles.get(i);
            String item = MaximumLikelihood.ID + ".profile." + (i + 1);
            Optional<Parameter> found = free.stream()
                    .filter(one -> one.name().equals(profile.parameter))
                    .findFirst();
            if (found.isEmpty()) {
                findings.error(
                        Place.setting(item + ".parameter"),
                        "The model has no free parameter \"" + profile.parameter + "\".",
                        "Choose among: "
                                + free.stream()
                                        .filter(one -> one.kind() != Parameter.Kind.LATENT)
                                        .map(Parameter::name)
                                        .collect(Collectors.joining(", "))
                                + ".");
            } else if (profile.values.stream()
                    .anyMatch(value ->
                            value < found.get().lower() || value > found.get().upper())) {
                findings.error(
                        Place.setting(item + ".values"),
                        profile.parameter + " must lie between " + found.get().lower() + " and "
                                + found.get().upper() + ".",
                        "Choose values there.");
            }
        }
    }
}
