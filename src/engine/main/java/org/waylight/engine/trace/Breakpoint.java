package org.waylight.engine.trace;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;

/** A condition on the steps of a trace at which playing stops. The debugger tells breakpoints apart by their titles. */
public record Breakpoint(String title, Condition condition) {
    public static final String EXAMPLES = "line 3, rule 2, prune, settle, g > 500 or level <= 2";
    private static final Pattern NUMBERED = Pattern.compile("(line|rule) ?(\\d{1,3})");
    private static final Pattern COMPARED =
            Pattern.compile("(value|length|time|cost|[ghf]|level|step) ?(<=|>=|<|>|==?) ?(\\d+(?:\\.\\d+)?)");

    /** Whether a step of a trace is one to stop at. */
    public interface Condition {
        boolean holds(Trace trace, int step);
    }

    /** Reads one or more conditions such as the {@link #EXAMPLES}, joined by "and". */
    public static Breakpoint parse(String text) {
        String title = text.strip().toLowerCase(Locale.ROOT);
        List<Condition> all = Stream.of(title.split(" and ", -1))
                .map(String::strip)
                .map(Breakpoint::conditionOf)
                .toList();
        return new Breakpoint(
                title,
                all.stream()
                        .reduce((one, other) -> (trace, step) -> one.holds(trace, step) && other.holds(trace, step))
                        .orElseThrow());
    }

    public static Breakpoint onLine(int line) {
        return parse(titleOfLine(line));
    }

    /** The title of the breakpoint {@link #onLine on a line}. */
    public static String titleOfLine(int line) {
        return "line " + line;
    }

    /** Stops at any path that ends at the given junction, or that runs along the road of the given location. */
    public static Breakpoint at(String name, Network network, Location place) {
        return new Breakpoint("at " + name, (trace, step) -> trace.touches(step, network, place));
    }

    private static Condition conditionOf(String text) {
        Matcher numbered = NUMBERED.matcher(text);
        Matcher compared = COMPARED.matcher(text);
        if (numbered.matches()) {
            int number = Integer.parseInt(numbered.group(2));
            return numbered.group(1).equals("line")
                    ? (trace, step) -> trace.line(step) == number
                    : (trace, step) -> trace.rule(step) == number;
        }
        if (compared.matches()) {
            double bound = Double.parseDouble(compared.group(3));
            String name = compared.group(1);
            String signs = compared.group(2);
            return (trace, step) -> {
                double value =
                        switch (name) {
                            case "level" -> trace.worstLevel(step);
                            case "step" -> step + 1;
                            case "h" -> trace.estimate(step);
                            case "f" -> trace.amount(step) + trace.estimate(step);
                            default -> trace.amount(step);
                        };
                boolean hasValue =
                        name.equals("level") ? value > 0 : name.equals("step") || trace.kind(step) != EventKind.NOTE;
                return hasValue && signs.indexOf(value < bound ? '<' : value > bound ? '>' : '=') >= 0;
            };
        }
        EventKind kind = Stream.of(EventKind.values())
                .filter(each -> each.name().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new InputException("\"" + text + "\" is no condition; try " + EXAMPLES));
        return (trace, step) ->
                trace.kind(step) == kind || (kind == EventKind.PRUNE && trace.kind(step) == EventKind.DROP);
    }
}
