package org.waylight.formats.streets;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.waylight.engine.map.TravelMode;
import org.waylight.formats.features.Attributes;
import org.waylight.formats.features.Field;
import org.waylight.formats.features.Header;
import org.waylight.formats.features.Table;
import org.waylight.formats.io.Text;
import org.waylight.formats.io.Words;
import org.waylight.formats.options.Column;
import org.waylight.formats.options.Direction;
import org.waylight.formats.options.StreetOptions;
import org.waylight.formats.report.ImportLog;
import org.waylight.formats.tags.Tags;
import org.waylight.formats.tags.WayFilter;

/**
 * Presents the rows of a file of streets as OpenStreetMap's tags, so that one set of rules serves every source. Each
 * column is the one that the user chose, or is found by its name and its values.
 */
public final class StreetColumns {
    private static final Pattern LIKELY_NAME =
            Pattern.compile("name|nombre|^nom|namn|navn|nimi|nazwa|nazev|stra(ss|ß)e|straat|^rue|calle|logradouro");
    private static final Pattern STREET_NAME = Pattern.compile(
            "(?iu)(rue|rua|calle|via|avenida|avenue|ulica|ul\\.) .+|.+( (st|street|ave?|avenue|rd|road|dr|drive"
                    + "|ln|lane|blvd|way|pl|place)\\.?"
                    + "|stra(ss|ß)e|str\\.|weg|straat|gatan|vägen|vej|gade|katu|tie)");
    private static final Pattern ABOUT_ACCESS =
            Pattern.compile("access|privat|restrict|closed|turn|pedest|vehic|bicyc");
    private static final Set<String> ACCESS_KEYS =
            Set.of("access", "vehicle", "motorvehicle", "motorcar", "bicycle", "foot");
    private static final Set<String> NO = Set.of("", "no", "false", "f", "n", "0");
    /** osm2po writes this cost, and pgRouting a negative one, for a direction that is closed. */
    private static final double PROHIBITIVE_COST = 1_000_000;

    private final Table table;
    private final ImportLog log;
    private final boolean isOverture;
    private final ClassColumn roadClass;
    private final OneWayColumn oneWay;
    private final SpeedColumn speed;
    private final LevelColumns levels;
    private final Field name;
    private final Field reverseCost;
    private final Optional<TravelMode> chosenMode;

    public StreetColumns(Table table, StreetOptions options, Optional<TravelMode> chosenMode, ImportLog log) {
        this.table = table;
        this.log = log;
        this.chosenMode = chosenMode;
        isOverture = Overture.describes(table) && !table.isChosen(Column.HIGHWAY);
        roadClass = new ClassColumn(table);
        reverseCost = table.isChosen(Column.ONEWAY) ? Field.NONE : table.named("reversecost", "reversecosts", "rcost");
        // The costs say it more exactly than a one-way column beside them, whose codes differ from tool to tool.
        oneWay = new OneWayColumn(
                reverseCost.isPresent() ? new Table(List.of(), Map.of(), log) : table, options.oneWayCodes(), log);
        speed = new SpeedColumn(table, options.speedUnit(), followsOsm(), log);
        levels = new LevelColumns(table);
        name = table.pick(
                Column.NAME,
                () -> Table.firstOf(
                        () -> table.named("name", "fullname", "street", "streetname", "stname"),
                        () -> followsOsm() ? Field.NONE : table.first(Table.mostly(STREET_NAME.asMatchPredicate())),
                        () -> followsOsm()
                                ? Field.NONE
                                : table.first(LIKELY_NAME, Table.mostly(value -> value.matches(".*\\p{L}{3}.*")))));
        if (reverseCost.isPresent()) {
            log.used(Column.ONEWAY, reverseCost.name());
        }
        if (isOverture) {
            Map.of(
                            Column.HIGHWAY,
                            "class",
                            Column.NAME,
                            "names",
                            Column.ONEWAY,
                            "access_restrictions",
                            Column.MAXSPEED,
                            "speed_limits")
                    .forEach((meaning, column) -> table.pick(meaning, column));
        }
    }

    /** Whether the file was made from OpenStreetMap, so that it is read for walking unless the user says otherwise. */
    public boolean followsOsm() {
        return isOverture || roadClass.isOsm();
    }

    public boolean isOverture() {
        return isOverture;
    }

    /** Whether some column says which way the streets run. */
    public boolean hasDirections() {
        return oneWay.isPresent() || reverseCost.isPresent();
    }

    /** The mode that the roads are chosen for; empty if the file has no classes, or all its streets are kept. */
    public Optional<TravelMode> mode() {
        return followsOsm()
                ? Optional.of(chosenMode.orElse(TravelMode.WALK))
                : chosenMode.filter(mode -> roadClass.isPresent());
    }

    /** The filter for drawn lines. With no mode, a city's streets are all kept, with their directions. */
    public WayFilter lineFilter() {
        return followsOsm()
                ? new WayFilter(mode().orElseThrow(), WayFilter.Rules.ALL, "line", log)
                : lenientFilter("line");
    }

    /** The filter for a graph, whose maker has already chosen its edges. They are all kept unless a mode is chosen. */
    public WayFilter lenientFilter(String noun) {
        return new WayFilter(
                chosenMode.orElse(TravelMode.CAR),
                chosenMode.isPresent() ? WayFilter.Rules.ACCESS : WayFilter.Rules.DIRECTION,
                noun,
                log);
    }

    public LevelColumns levels() {
        return levels;
    }

    public Tags tagsOf(Attributes row) {
        if (isOverture) {
            return Overture.tagsOf(row);
        }
        return key -> switch (key) {
            case "highway" -> roadClass.of(row);
            case "name" -> Text.isMissing(name.of(row)) ? "" : name.of(row);
            case "maxspeed" -> speed.of(row);
            case "oneway" -> oneWayOf(row);
            case "bridge", "tunnel" ->
                NO.contains(row.get(key).toLowerCase(Locale.ROOT)) || Text.isMissing(row.get(key)) ? "" : row.get(key);
            default -> !row.has(key) || Text.isMissing(row.whole(key)) ? "" : String.join(";", row.items(key));
        };
    }

    /** Tells the user, once all rows are read, of what the file says about access that was not used. */
    public void reportUnused() {
        roadClass.report(log);
        List<String> unused = table.unused()
                .filter(column -> Table.hints(column, ABOUT_ACCESS)
                        && !(chosenMode.isPresent() && ACCESS_KEYS.contains(Header.key(column))))
                .toList();
        if (!followsOsm() && !unused.isEmpty()) {
            log.warn("A filter can leave streets out by these columns, which may say who can use them and were "
                    + "not read: "
                    + Words.firstFew(unused));
        }
        if (!followsOsm() && roadClass.isPresent() && chosenMode.isEmpty()) {
            log.note("No mode of travel was chosen, so streets of every class were kept.");
        }
    }

    private String oneWayOf(Attributes row) {
        Optional<Direction> direction = reverseCost.isPresent()
                ? Optional.of(Direction.of(isOpenAt(row.get("cost", "cost_s")), isOpenAt(reverseCost.of(row))))
                : oneWay.of(row);
        // Only in OpenStreetMap does a motorway run one way without saying so.
        return direction
                .map(known -> switch (known) {
                    case BOTH -> "no";
                    case FORWARD -> "yes";
                    case BACKWARD -> "-1";
                    case CLOSED -> "reversible";
                })
                .orElse(followsOsm() ? "" : "no");
    }

    /** Whether a cost in pgRouting's manner leaves its direction open. */
    public static boolean isOpenAt(String cost) {
        return !(Text.number(cost) < 0 || Text.number(cost) >= PROHIBITIVE_COST);
    }
}
