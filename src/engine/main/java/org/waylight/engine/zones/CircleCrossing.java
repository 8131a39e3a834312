package org.waylight.engine.zones;

import org.waylight.engine.map.Point;

/**
 * The best points at which a line from A to D enters and leaves one circle (Aljubayrin and others, section 5.3).
 *
 * <p>At the best points the line bends by Snell's law, so its two outer parts, carried on, pass the centre at one
 * distance r. Equation 5 gives r but has no closed solution, and the paper's two approximations are both here. Each
 * takes constant time.
 */
final class CircleCrossing {
    private static final int MOST_ROUNDS = 12;

    private final CircleShape circle;
    private final double alpha;
    private final double fromDistance;
    private final double toDistance;
    private final double fromAngle;
    /** The angle at the centre from A round to D, the short way. */
    private final double turn;

    /** Both points must lie outside the circle, and alpha above 0. */
    CircleCrossing(CircleShape circle, double alpha, Point from, Point to) {
        this.circle = circle;
        this.alpha = alpha;
        fromDistance = from.distanceTo(circle.centre);
        toDistance = to.distanceTo(circle.centre);
        fromAngle = angleOf(from);
        turn = Math.IEEEremainder(angleOf(to) - fromAngle, 2 * Math.PI);
    }

    /**
     * Section 5.3.1: finds the root of equation 5 by false position, with a bisection whenever one end of the bracket
     * has stayed for two rounds.
     */
    ZoneShape.Segment byFalsePosition() {
        double[] bracket = {0, alpha * circle.radius};
        double root = 0;
        int stuck = 0;
        for (int round = 0, lastSide = -1;
                round < MOST_ROUNDS && error(bracket[0]) < 0 && error(bracket[1]) > 0;
                round++) {
            double share = stuck >= 2 ? 0.5 : error(bracket[0]) / (error(bracket[0]) - error(bracket[1]));
            root = bracket[0] + share * (bracket[1] - bracket[0]);
            int side = error(root) < 0 ? 0 : 1;
            bracket[side] = root;
            stuck = side == lastSide && stuck < 2 ? stuck + 1 : 0;
            lastSide = side;
        }
        return chord(Math.abs(error(bracket[0])) < Math.abs(error(bracket[1])) ? bracket[0] : bracket[1]);
    }

    /**
     * Section 5.3.2: equation 6 with X expanded to the first order. It is solved for R / r, since the cubic in r can
     * lose its leading term.
     */
    ZoneShape.Segment byCubic() {
        double sine = Math.sin(Math.abs(turn) / 2);
        double slope = circle.radius * (1 / fromDistance + 1 / toDistance) * Math.cos(turn / 2) / 2;
        double lead = sine * sine - 1;
        if (lead > -1e-12) {
            return chord(0);
        }
        double inverse = largestRoot(
                2 * sine * slope / lead,
                (1 - 2 * sine / alpha + 1 / (alpha * alpha) + slope * slope) / lead,
                -2 * slope / alpha / lead);
        return chord(circle.radius * Math.max(0, Math.min(alpha, 1 / inverse)));
    }

    /** The largest real root of x³ + ax² + bx + c. */
    private static double largestRoot(double a, double b, double c) {
        double p = b - a * a / 3;
        double q = 2 * a * a * a / 27 - a * b / 3 + c;
        double discriminant = q * q / 4 + p * p * p / 27;
        if (discriminant >= 0) {
            return Math.cbrt(-q / 2 + Math.sqrt(discriminant)) + Math.cbrt(-q / 2 - Math.sqrt(discriminant)) - a / 3;
        }
        return 2
                        * Math.sqrt(-p / 3)
                        * Math.cos(Math.acos(Math.max(-1, Math.min(1, 1.5 * q / p * Math.sqrt(-3 / p)))) / 3)
                - a / 3;
    }

    /** The paper's f(r) = r - α H(r), which is 0 at the best r. */
    private double error(double r) {
        return r
                - alpha
                        * circle.radius
                        * Math.cos((Math.abs(turn) - swing(r, fromDistance) - swing(r, toDistance)) / 2);
    }

    /** The angle at the centre between an outer point, at some distance, and where its line meets the circle. */
    private double swing(double r, double distance) {
        return Math.acos(r / distance) - Math.acos(r / circle.radius);
    }

    /** The entry and the exit for a value of r. */
    private ZoneShape.Segment chord(double r) {
        double sign = turn < 0 ? -1 : 1;
        return new ZoneShape.Segment(
                circle.atAngle(fromAngle + sign * swing(r, fromDistance)),
                circle.atAngle(fromAngle + turn - sign * swing(r, toDistance)));
    }

    private double angleOf(Point point) {
        return Math.atan2(point.y() - circle.centre.y(), point.x() - circle.centre.x());
    }
}
