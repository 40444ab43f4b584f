package org.chalut.api.assessment;

import java.util.List;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.setting.Span;

/**
 * The catch and biology of a stock as a model by age reads them: on the years and ages of the catch, with the oldest ages
 * folded into a plus group, and with landings and discards told apart.
 */
public final class AgeInputs {
    /** The inputs that {@link #read} needs. List them among the model's own. */
    public static final List<Input> DECLARED = StockReader.INPUTS;

    private final AgeData data;
    private final Span fbarAges;
    private final String catchName;

    AgeInputs(AgeData data, Span fbarAges, String catchName) {
        this.data = data;
        this.fbarAges = fbarAges;
        this.catchName = catchName;
    }

    /**
     * Reads a stock. Every value that is left out or assumed is named in a finding.
     *
     * @param fewestYears the shortest series that the model can assess
     * @throws Refusal with all the faults that make it unusable
     */
    public static AgeInputs read(Inputs inputs, StockSettings settings, int fewestYears, Findings findings) {
        return new StockReader(inputs, settings, fewestYears, findings).assemble();
    }

    /** The data. The catch and the natural mortality are known in every cell. */
    public AgeData data() {
        return data;
    }

    /** The ages over which mean F is taken. */
    public Span fbarAges() {
        return fbarAges;
    }

    /** Where the catch of a cell comes from, for a finding. */
    public Place place(int cell) {
        return data.place(catchName, cell);
    }
}
