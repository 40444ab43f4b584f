package org.chalut.estimator.standard.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.setting.Setting;
import org.chalut.api.setting.Subject;
import org.chalut.api.statistics.Parameter;
import org.chalut.api.statistics.Problem;

/** A parameter that the user holds at a value. */
public record Fix(
        @Setting(name = "parameter", refersTo = Subject.PARAMETER, meaning = "Name of the parameter")
        String parameter,

        @Setting(name = "value", meaning = "The value to hold it at")
        double value) {

    /** The parameters of a problem with some held. Faults go to the findings, under the estimator's id. */
    static List<Parameter> apply(List<Fix> fixes, Problem problem, String estimator, Findings findings) {
        List<Parameter> parameters = new ArrayList<>(problem.parameters());
        List<String> names = parameters.stream().map(Parameter::name).toList();
        for (int i = 0; i < fixes.size(); i++) {
            Fix fix = fixes.get(i);
            String item = estimator + ".fix." + (i + 1);
            int position = names.indexOf(fix.parameter);
            if (position < 0) {
                findings.error(
                        Place.setting(item + ".parameter"),
                        "The model has no parameter \"" + fix.parameter + "\". A derived quantity cannot be held.",
                        "Choose among: "
                                + parameters.stream()
                                        .filter(one -> one.kind() != Parameter.Kind.LATENT)
                                        .map(Parameter::name)
                                        .collect(Collectors.joining(", "))
                                + ".");
            } else if (fix.value < parameters.get(position).lower()
                    || fix.value > parameters.get(position).upper()) {
                findings.error(
                        Place.setting(item + ".value"),
                        fix.parameter + " must lie between "
                                + parameters.get(position).lower() + " and "
                                + parameters.get(position).upper() + ".",
                        "Choose a value there.");
            } else {
                parameters.set(position, parameters.get(position).fixedAt(fix.value));
            }
        }
        if (parameters.stream().allMatch(parameter -> parameter.kind() == Parameter.Kind.FIXED)) {
            findings.error(
                    Requirements.CHOICE, "Every parameter is held, so there is nothing to estimate.", "Free one.");
        }
        return parameters;
    }
}
