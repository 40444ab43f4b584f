package org.chalut.api.strategy;

import java.util.List;
import org.chalut.api.finding.Refusal;
import org.chalut.api.setting.Assignment;
import org.chalut.api.setting.Field;

/** The installed strategies. Only the platform implements it. */
public interface Strategies {
    /**
     * A strategy with its settings read.
     *
     * @throws Refusal if there is no such strategy, or the settings are in error
     */
    Rule rule(String id, List<Assignment> settings);

    /**
     * The settings that a strategy declares.
     *
     * @throws Refusal if there is no such strategy
     */
    List<Field> fields(String id);

    /** A strategy with its settings. Safe for several threads. */
    interface Rule {
        /** Its settings, with the defaults filled in. */
        List<Assignment> settings();

        /** The name and version of its plug-in. */
        String origin();

        /**
         * Decides as {@link Strategy#decide} does.
         *
         * @throws Refusal whatever the strategy throws
         */
        Decision decide(Knowledge known, Decision proposed);
    }

    /** A model or study that runs strategies. */
    interface User {
        /** Called once, before anything else. */
        void use(Strategies installed);
    }
}
