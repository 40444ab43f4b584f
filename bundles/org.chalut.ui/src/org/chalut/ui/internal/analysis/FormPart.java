package org.chalut.ui.internal.analysis;

import java.util.List;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Place;
import org.chalut.workspace.model.Analysis;

/** One part of the analysis editor. The editor lays its parts out again whenever one of them says so. */
interface FormPart {
    /**
     * Shows the analysis as it is now, and those of the findings that are this part's.
     *
     * @param findings the part removes those that it shows
     * @return whether its size may have changed
     */
    boolean refresh(Analysis analysis, List<Finding> findings);

    /** Gives the focus to the field that a place names. Returns whether the part has that field. */
    boolean reveal(Place place);
}
