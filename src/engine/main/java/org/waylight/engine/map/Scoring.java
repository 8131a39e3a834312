package org.waylight.engine.map;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Map;

/**
 * How incidents, or else a model, give roads their safety levels. An incident that lacks a date or a time passes the
 * filter on it.
 *
 * @param weights a factor for each kind of incident; 1 for those not listed
 * @param firstDay the earliest date that counts
 * @param lastDay the latest date that counts
 * @param walk the settings of {@link Model#WALK}, which are kept while another model is chosen
 */
public record Scoring(
        int levels,
        double radiusMetres,
        Scaling scaling,
        Map<String, Double> weights,
        LocalDate firstDay,
        LocalDate lastDay,
        Hours hours,
        NoData noData,
        Model model,
        WalkSettings walk) {
    public static final int MIN_LEVELS = 2;
    public static final double MIN_RADIUS_METRES = 1;
    public static final double MAX_RADIUS_METRES = 5000;
    public static final double MAX_WEIGHT = 1000;
    public static final Scoring DEFAULT = new Scoring(
            10,
            100,
            Scaling.QUANTILE,
            Map.of(),
            LocalDate.MIN,
            LocalDate.MAX,
            Hours.ALL,
            NoData.SAFEST,
            Model.CLASS,
            WalkSettings.DEFAULT);

    /** What gives the levels of a map that has neither incidents nor levels of its own. */
    public enum Model {
        /** Each road's class and speed limit. */
        CLASS,
        /** Each road's {@link WalkFacts}. */
        WALK
    }

    /** How counts are spread over the levels. */
    public enum Scaling {
        /** Roads with no incident are safest; the others fill the remaining levels in equal numbers. */
        QUANTILE,
        /** Equal steps from no incident to the highest count. */
        LINEAR
    }

    /** The level of a road that has no incident and lies outside the {@link Coverage} of the incidents. */
    public enum NoData {
        SAFEST,
        MIDDLE
    }

    /** The part of the day whose incidents count. Day runs from 06:00 to 18:00. */
    public enum Hours {
        ALL,
        DAY,
        NIGHT;

        public static Hours at(LocalTime time) {
            return time.getHour() >= 6 && time.getHour() < 18 ? DAY : NIGHT;
        }
    }

    public Scoring {
        if (levels < MIN_LEVELS || levels > Safety.MAX_LEVELS) {
            throw new InputException(
                    "levels must be from " + MIN_LEVELS + " to " + Safety.MAX_LEVELS + ", not " + levels);
        }
        if (!(radiusMetres >= MIN_RADIUS_METRES && radiusMetres <= MAX_RADIUS_METRES)) {
            throw new InputException("radius must be from 1 to 5,000 m, not " + Units.number(radiusMetres));
        }
        weights.forEach((kind, weight) -> {
            if (!(weight >= 0 && weight <= MAX_WEIGHT)) {
                throw new InputException(
                        "the weight of \"" + kind + "\" must be from 0 to 1,000, not " + Units.number(weight));
            }
        });
        if (firstDay.isAfter(lastDay)) {
            throw new InputException("the first day, " + firstDay + ", is after the last, " + lastDay);
        }
        weights = Map.copyOf(weights);
    }

    /** How much an incident counts; 0 if it is filtered out. */
    public double weightOf(Incident incident) {
        return incident.weight() * factorOf(incident);
    }

    /** What an incident's own weight is multiplied by: the weight of its kind, or 0 if it is filtered out. */
    public double factorOf(Incident incident) {
        LocalDate date = incident.date();
        LocalTime time = incident.time();
        boolean inDates = date == null || !(date.isBefore(firstDay) || date.isAfter(lastDay));
        boolean inHours = time == null || hours == Hours.ALL || hours == Hours.at(time);
        return inDates && inHours ? weights.getOrDefault(incident.kind(), 1.0) : 0;
    }

    public Scoring withLevels(int count) {
        return new Scoring(count, radiusMetres, scaling, weights, firstDay, lastDay, hours, noData, model, walk);
    }

    public Scoring withRadius(double metres) {
        return new Scoring(levels, metres, scaling, weights, firstDay, lastDay, hours, noData, model, walk);
    }

    public Scoring withScaling(Scaling chosen) {
        return new Scoring(levels, radiusMetres, chosen, weights, firstDay, lastDay, hours, noData, model, walk);
    }

    public Scoring withWeights(Map<String, Double> chosen) {
        return new Scoring(levels, radiusMetres, scaling, chosen, firstDay, lastDay, hours, noData, model, walk);
    }

    public Scoring withDays(LocalDate first, LocalDate last) {
        return new Scoring(levels, radiusMetres, scaling, weights, first, last, hours, noData, model, walk);
    }

    public Scoring withHours(Hours chosen) {
        return new Scoring(levels, radiusMetres, scaling, weights, firstDay, lastDay, chosen, noData, model, walk);
    }

    public Scoring withNoData(NoData chosen) {
        return new Scoring(levels, radiusMetres, scaling, weights, firstDay, lastDay, hours, chosen, model, walk);
    }

    public Scoring withModel(Model chosen) {
        return new Scoring(levels, radiusMetres, scaling, weights, firstDay, lastDay, hours, noData, chosen, walk);
    }

    public Scoring withWalk(WalkSettings chosen) {
        return new Scoring(levels, radiusMetres, scaling, weights, firstDay, lastDay, hours, noData, model, chosen);
    }
}
