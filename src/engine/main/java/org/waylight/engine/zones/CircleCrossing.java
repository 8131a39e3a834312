package org.waylight.engine.zones;

import org.waylight.engine.map.Point;

/** The paper's section 5.3: where a line from one point to another should enter and leave a circle. */
final class CircleCrossing {
    private static final int MOST_ROUNDS = 12;

    private final CircleShape circle;
    private final double alpha;
    private final double fromDistance;
    private final double toDistance;
    private final double fromAngle;
    /** From the first point round to the second, the short way. */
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

    /** The root of equation 5, with a bisection whenever one end of the bracket has stuck twice. */
    ZoneShape.Bridge byFalsePosition() {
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

    /** Equation 6 with X to the first order. It is solved for R / r, where its leading term does not vanish. */
    ZoneShape.Bridge byCubic() {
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

    /** Of x³ + ax² + bx + c. */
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

    /** The paper's f(r) = r - α h, where r is how near the two outer lines would pass to the centre. */
    private double error(double r) {
        return r
                - alpha
                        * circle.radius
                        * Math.cos((Math.abs(turn) - swing(r, fromDistance) - swing(r, toDistance)) / 2);
    }

    private double swing(double r, double distance) {
        return Math.acos(r / distance) - Math.acos(r / circle.radius);
    }

    private ZoneShape.Bridge chord(double r) {
        double sign = turn < 0 ? -1 : 1;
        return new ZoneShape.Bridge(
                circle.atAngle(fromAngle + sign * swing(r, fromDistance)),
                circle.atAngle(fromAngle + turn - sign * swing(r, toDistance)));
    }

    private double angleOf(Point point) {
        return Math.atan2(point.y() - circle.centre.y(), point.x() - circle.centre.x());
    }
}
