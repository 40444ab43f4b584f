package org.chalut.model.length.internal;

import java.util.List;
import java.util.Set;
import org.chalut.api.assessment.LengthAssessment;
import org.chalut.api.model.KeyOutput;
import org.chalut.api.model.Model;

/** What the fitted model and the plain run declare alike. */
interface LengthModel extends Model<LengthSettings> {
    @Override
    default Class<LengthSettings> settings() {
        return LengthSettings.class;
    }

    @Override
    default Set<String> produces() {
        return Set.of(LengthAssessment.KIND);
    }

    @Override
    default List<KeyOutput> keyOutputs(LengthSettings settings) {
        return KeyOutput.of("summary.ssb", "summary.fbar", "summary.recruits");
    }
}
