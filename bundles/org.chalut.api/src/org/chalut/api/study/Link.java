package org.chalut.api.study;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.chalut.api.assessment.OperatingModel;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.KeyOutput;
import org.chalut.api.model.Model;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Assignment;
import org.chalut.api.setting.References;

/**
 * One analysis of a chain. Only the platform implements it.
 */
public interface Link {
    String name();

    /** The id of its method. */
    String method();

    /** The kinds of result that it gives. */
    Set<String> produces();

    /** Its settings in this chain, as the user wrote them or a study changed them. */
    List<Assignment> settings();

    /** What the settings of its method refer to, by which a study changes them along with the data. */
    References references();

    /** What it read for its stored result. */
    Inputs inputs();

    /** Its stored result, which no change to the chain affects. */
    Result result();

    /** The figures that its model puts first; none if it names none. */
    List<KeyOutput> keyOutputs();

    /**
     * The {@linkplain Model#operatingModel operating model} that its model offers, under its settings in this chain.
     *
     * @param fit its result under those settings
     */
    Optional<OperatingModel<?>> operatingModel(Result fit);
}
