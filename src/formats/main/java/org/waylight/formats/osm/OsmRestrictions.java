package org.waylight.formats.osm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.function.LongToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.waylight.engine.map.TravelMode;
import org.waylight.formats.options.Direction;
import org.waylight.formats.report.ImportLog;
import org.waylight.formats.tags.Tags;
import org.waylight.formats.tags.TurnRule;

/**
 * Reads the turn restrictions that bind one mode of travel, by the wiki's Relation:restriction. They never bind
 * walkers.
 */
final class OsmRestrictions {
    private static final Pattern BAN =
            Pattern.compile("(no|only)_(left_turn|right_turn|straight_on|u_turn)|no_entry|no_exit");
    private static final List<String> KEYS_OF_TIMES = List.of("day_on", "hour_on", "time");

    private final OsmData data;
    private final List<String> vehicles;
    private final LongToIntFunction slotOfNode;
    private final ImportLog log;
    private final List<TurnRule> rules = new ArrayList<>();

    /** The function gives the number that the roads know a node by, or -1. */
    OsmRestrictions(OsmData data, TravelMode mode, LongToIntFunction slotOfNode, ImportLog log) {
        this.data = data;
        this.slotOfNode = slotOfNode;
        this.log = log;
        vehicles = TurnRule.vehiclesOf(mode);
    }

    List<TurnRule> rules() {
        for (OsmData.Element relation : data.elements) {
            if (relation.type() == OsmData.Type.RELATION && relation.tag("type").startsWith("restriction")) {
                read(relation);
            }
        }
        return rules;
    }

    private void read(OsmData.Element relation) {
        Tags tags = Tags.of(relation.tags());
        String value = valueFor(tags, "");
        boolean hasCondition = !valueFor(tags, ":conditional").isEmpty();
        if ((value.isEmpty() && !hasCondition) || tags.values("except").stream().anyMatch(vehicles::contains)) {
            log.leaveOut(1, TurnRule.NOUN, "for other modes of travel");
        } else if (value.isEmpty()
                || KEYS_OF_TIMES.stream().anyMatch(key -> !tags.get(key).isEmpty())
                || value.endsWith("_on_red")) {
            log.leaveOutAndWarn(1, TurnRule.NOUN, "in force only at some times");
        } else if (!BAN.matcher(value).matches()) {
            log.leaveOutAndWarn(1, TurnRule.NOUN, "of a kind that Waylight does not know");
        } else {
            addRules(relation, value.startsWith("only"));
            if (hasCondition) {
                log.note("Some turn restrictions have exceptions by the clock, and are applied at all times.");
            }
        }
    }

    /** The most specific value that binds the mode. An older form puts the vehicle into the relation's type. */
    private String valueFor(Tags tags, String suffix) {
        boolean isGeneral = !vehicles.isEmpty()
                && (tags.is("type", "restriction")
                        || vehicles.stream().anyMatch(vehicle -> tags.is("type", "restriction:" + vehicle)));
        return Stream.concat(
                        vehicles.stream().map(vehicle -> "restriction:" + vehicle),
                        isGeneral ? Stream.of("restriction") : Stream.empty())
                .map(key -> tags.get(key + suffix))
                .filter(value -> !value.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** Only "no_entry" may have several ways in, and only "no_exit" several ways out. Each pair becomes a rule. */
    private void addRules(OsmData.Element relation, boolean isOnly) {
        List<Long> from = members(relation, OsmData.Type.WAY, "from");
        List<Long> to = members(relation, OsmData.Type.WAY, "to");
        List<Long> viaWays = members(relation, OsmData.Type.WAY, "via");
        List<Long> viaNodes = members(relation, OsmData.Type.NODE, "via");
        if (Stream.of(from, viaWays, to).flatMap(List::stream).anyMatch(way -> data.nodesOf(way).length == 0)) {
            log.leaveOutAndWarn(1, TurnRule.NOUN, "on ways that the file lacks");
            return;
        }
        List<Optional<TurnRule>> made = from.stream()
                .flatMap(first -> to.stream().map(last -> ruleFor(first, viaWays, viaNodes, last, isOnly)))
                .toList();
        if (made.isEmpty() || made.contains(Optional.empty()) || (isOnly && to.size() > 1)) {
            log.leaveOutAndWarn(1, TurnRule.NOUN, "whose members are missing or do not meet");
        } else {
            made.forEach(rule -> rules.add(rule.orElseThrow()));
        }
    }

    private Optional<TurnRule> ruleFor(long first, List<Long> viaWays, List<Long> viaNodes, long last, boolean isOnly) {
        List<Long> ways = new ArrayList<>(List.of(first));
        List<Long> nodes = new ArrayList<>();
        if (viaWays.isEmpty()) {
            if (viaNodes.size() != 1 || !has(first, viaNodes.get(0)) || !has(last, viaNodes.get(0))) {
                return Optional.empty();
            }
            nodes.add(viaNodes.get(0));
        } else if (!chain(ways, nodes, viaWays) || !has(last, nodes.get(nodes.size() - 1))) {
            return Optional.empty();
        }
        ways.add(last);
        return Optional.of(new TurnRule(
                ways.stream().map(way -> "w" + way).toList(),
                nodes.stream().map(slotOfNode::applyAsInt).toList(),
                Direction.BOTH,
                Direction.BOTH,
                isOnly));
    }

    /** Puts the ways between in order, end to end from the first way, and lists the nodes at which they meet. */
    private boolean chain(List<Long> ways, List<Long> nodes, List<Long> viaWays) {
        List<Long> left = new ArrayList<>(viaWays);
        while (!left.isEmpty()) {
            LongPredicate isStart =
                    node -> nodes.isEmpty() ? has(ways.get(0), node) : node == nodes.get(nodes.size() - 1);
            Optional<Long> next =
                    left.stream().filter(way -> endsOf(way).anyMatch(isStart)).findFirst();
            if (next.isEmpty()) {
                return false;
            }
            long[] ends = endsOf(next.get()).toArray();
            int start = isStart.test(ends[0]) ? 0 : 1;
            if (nodes.isEmpty()) {
                nodes.add(ends[start]);
            }
            nodes.add(ends[1 - start]);
            ways.add(next.get());
            left.remove(next.get());
        }
        return true;
    }

    private LongStream endsOf(long way) {
        long[] nodes = data.nodesOf(way);
        return LongStream.of(nodes[0], nodes[nodes.length - 1]);
    }

    private boolean has(long way, long node) {
        return LongStream.of(data.nodesOf(way)).anyMatch(each -> each == node);
    }

    private static List<Long> members(OsmData.Element relation, OsmData.Type type, String role) {
        return relation.members().stream()
                .filter(member -> member.type() == type && member.role().equals(role))
                .map(OsmData.Member::id)
                .toList();
    }
}
