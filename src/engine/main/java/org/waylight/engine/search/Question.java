package org.waylight.engine.search;

import java.util.List;
import org.waylight.engine.map.Units;

/**
 * Something that can be asked of a map.
 *
 * @param prompt the question in plain words
 */
public record Question(String id, String title, String prompt, List<Parameter> parameters, Cost cost, Ends ends) {
    /** What the user places on the map. */
    public enum Ends {
        ONE_ON_ROADS,
        ONE_MOVING,
        TWO_ON_ROADS,
        TWO_ANYWHERE
    }

    public Question(String id, String title, String prompt, List<Parameter> parameters, Cost cost) {
        this(id, title, prompt, parameters, cost, Ends.ONE_ON_ROADS);
    }

    /** How many places to find. */
    public static final Parameter.Amount K = new Parameter.Amount("k", "Places", "k", "", 1, 1_000_000, 50, 5.0);

    /** What makes one path better than another. */
    public enum Cost {
        LENGTH("shortest"),
        SAFETY("safest"),
        TIME("fastest"),
        ZONES("cheapest"),
        /** In no known unit. */
        PLAIN("best");

        private final String best;

        Cost(String best) {
            this.best = best;
        }

        public String best() {
            return best;
        }

        /** Words for a path's amount in a trace: seconds for time, and otherwise metres. */
        public String format(double amount) {
            return this == TIME
                    ? Units.duration(amount)
                    : this == PLAIN ? Units.number(amount) : Units.distance(amount);
        }
    }

    /** A question with no parameters and no results stands for the building of an index. */
    public static Question construction(String id, String title) {
        return new Question(id, title, "", List.of(), Cost.LENGTH);
    }

    public boolean isConstruction() {
        return parameters.isEmpty();
    }

    public boolean usesSafety() {
        return cost == Cost.SAFETY;
    }

    public boolean isMoving() {
        return ends == Ends.ONE_MOVING;
    }

    public boolean usesZones() {
        return cost == Cost.ZONES;
    }

    public boolean usesTime() {
        return cost == Cost.TIME;
    }
}
