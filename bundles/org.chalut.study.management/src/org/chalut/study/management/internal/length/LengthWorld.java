package org.chalut.study.management.internal.length;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import org.chalut.api.assessment.LengthAssessment;
import org.chalut.api.assessment.LengthRoles;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.InstalledModel;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Span;
import org.chalut.api.study.Chain;
import org.chalut.api.study.Link;
import org.chalut.api.study.Rerun;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Numbers;
import org.chalut.numerics.RandomStreams;
import org.chalut.study.management.internal.loop.Events;
import org.chalut.study.management.internal.loop.Outlook;
import org.chalut.study.management.internal.loop.Refitter;
import org.chalut.study.management.internal.loop.World;

/** A length-structured spatial truth, started from a fit, with its observation and its assessment. */
public final class LengthWorld implements World {
    private final LengthSettings settings;
    private final int years;
    private final LengthStock real;
    private final LengthStock assumed;
    private final List<Dataset> data;
    private final Dynamics dynamics;
    private final Sampling sampling;
    private final Refitter refitter;

    /**
     * Starts from the last length-structured assessment of a chain.
     *
     * @param context empty for a check, which fits nothing
     * @throws Refusal if the chain or the settings do not suit
     */
    public LengthWorld(
            Chain chain, LengthSettings settings, int years, Optional<RunContext> context, Findings findings) {
        this.settings = settings;
        this.years = years;
        Link link = chain.links().reversed().stream()
                .filter(one -> one.produces().contains(LengthAssessment.KIND))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        Place.input("analysis"),
                        "\"" + chain.name() + "\" is not, and is not built on, a result of the kind "
                                + LengthAssessment.KIND + ".",
                        "Choose a length-structured analysis. For any other, use closed-loop."));
        real = new LengthStock(
                Refitter.truth(chain, link, settings.truth().refit(), context, findings)
                        .result(),
                settings.stock(),
                1,
                OptionalInt.empty());
        assumed = new LengthStock(
                link.result(), settings.stock(), settings.assessment().mFactor(), OptionalInt.empty());
        LengthAssessment.Biology biology = real.fit().biology();
        if (real.nextYear() != assumed.nextYear()
                || !biology.classes().equals(assumed.fit().biology().classes())
                || !biology.zones().equals(assumed.fit().biology().zones())) {
            throw new Refusal(
                    Place.setting("truth.refit"),
                    "It changes the years, the classes or the zones of the fit.",
                    "Change those in the analysis itself.");
        }
        Calendar calendar = settings.truth().calendar();
        dynamics = new Dynamics(
                Monthly.of(biology, calendar), calendar, 1, real.dynamics().fbarClasses(), false);
        data = LengthRoles.ALL.stream()
                .flatMap(role -> link.inputs().datasets(role.id()).stream())
                .toList();
        sampling = new Sampling(real.fit(), link.inputs(), settings.errors());
        refitter = Refitter.of(
                chain,
                link,
                List.of(LengthAssessment.KIND),
                Optional.of(settings.assessment().model()),
                settings.assessment().changes(),
                new Span(firstYear(), firstYear() + years - 1));
    }

    @Override
    public int firstYear() {
        return real.nextYear();
    }

    @Override
    public Outlook perfect(OptionalDouble previousTac) {
        return Refitter.trial(
                parts(new RandomStreams(0), LengthAssessor.shortcut(assumed, year -> 1))
                        .assessor(),
                previousTac);
    }

    private Parts parts(RandomStreams random, LengthAssessor.Estimate estimate) {
        LengthTruth truth = new LengthTruth(real, dynamics, settings.truth(), years, random);
        return new Parts(truth, new LengthAssessor(truth, sampling, data, settings.assessment(), random, estimate));
    }

    @Override
    public Function<RandomStreams, Parts> prepare(RunContext context, Findings findings) {
        if (refitter.isShortcut()) {
            return random -> {
                double[] factors = settings.assessment().shortcut().factors(random, firstYear(), years);
                return parts(random, LengthAssessor.shortcut(assumed, year -> factors[year]));
            };
        }
        InstalledModel model = refitter.install(context::model);
        // The first assessment reads the real data alone, so all runs share it.
        Events ofFirst = new Events();
        LengthStock first = Rerun.within(
                "assessment",
                () -> read(
                        Refitter.relay(
                                Refitter.run(model, Inputs.byRole(data), context.inner(context.seed()), ofFirst),
                                "assessment",
                                "On the real data, the assessment",
                                findings),
                        firstYear()));
        return random -> parts(random, (assessor, seen, now, events) -> {
            if (seen == 0) {
                ofFirst.counts().keySet().forEach(event -> events.add(event.kind(), event.text()));
            }
            LengthStock stock = seen == 0
                    ? first
                    : read(
                            Refitter.run(
                                    model,
                                    Inputs.byRole(assessor.data(seen)),
                                    context.inner(random.within("fit", seen).seed()),
                                    events),
                            firstYear() + seen);
            return LengthOutlook.Basis.of(
                    stock,
                    stock.past(),
                    stock.fit().numbers(),
                    assessor.stage(seen).level());
        });
    }

    /** Forecasts keep to the fishing of the last real year, on which the levels of effort and the measures are defined. */
    private LengthStock read(Result result, int nextYear) {
        LengthAssessment fit = LengthAssessment.from(result);
        int end = fit.firstYear() + fit.years() - 1;
        if (end != nextYear - 1) {
            throw new Refusal(
                    Place.WHOLE,
                    "The assessment ends in " + end + ", not in " + (nextYear - 1) + ".",
                    "Let the fit and the assessment read all years of the data.");
        }
        return new LengthStock(
                result, settings.stock(), settings.assessment().mFactor(), OptionalInt.of(firstYear() - 1));
    }

    @Override
    public String description() {
        LengthSettings.Truth truth = settings.truth();
        return "True recruitment "
                + (truth.recruitSd() == 0
                        ? "has no random part."
                        : "has a log standard deviation of " + Numbers.exact(truth.recruitSd()) + ".")
                + (truth.breakpoint() > 0
                        ? " It falls in proportion below a spawning biomass of " + Numbers.exact(truth.breakpoint())
                                + " t."
                        : " It does not depend on the stock, so recruitment overfishing cannot occur.");
    }
}
