package org.waylight.formats.features;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waylight.formats.io.Text;
import org.waylight.formats.options.Column;
import org.waylight.formats.report.ImportLog;

/**
 * The rows of a layer, in which a reader finds the column for each meaning: the one that the user chose, or else by
 * names and values. Each choice goes into the import report.
 */
public final class Table {
    private static final int SAMPLE = 500;
    /** A column fits a test if at least this share of its values do, since real files have some dirt. */
    private static final double MOST = 0.8;

    private final List<Attributes> rows;
    private final Map<Column, String> chosen;
    private final ImportLog log;
    /** The file's spelling of each name, by its key. */
    private final Map<String, String> names = new LinkedHashMap<>();

    private final Map<String, List<String>> samples = new HashMap<>();
    private final Set<String> taken = new HashSet<>();

    public Table(List<Attributes> rows, Map<Column, String> chosen, ImportLog log) {
        this.rows = rows;
        this.chosen = chosen;
        this.log = log;
        Set<String> seen = new HashSet<>();
        rows.stream()
                .map(Attributes::header)
                .distinct()
                .flatMap(header -> header.names().stream())
                .filter(name -> !name.isEmpty() && seen.add(name))
                .forEach(name -> names.putIfAbsent(Header.key(name), name));
        chosen.values().forEach(name -> taken.add(Header.key(name)));
    }

    public static Table of(List<Feature> features, Map<Column, String> chosen, ImportLog log) {
        return new Table(features.stream().map(Feature::attributes).toList(), chosen, log);
    }

    public List<Attributes> rows() {
        return rows;
    }

    List<String> names() {
        return List.copyOf(names.values());
    }

    public boolean isChosen(Column meaning) {
        return chosen.containsKey(meaning);
    }

    /** The user's choice for a meaning, or else the guess. */
    public Field pick(Column meaning, Supplier<Field> guess) {
        String own = chosen.get(meaning);
        Field field = own == null
                ? guess.get()
                : own.isEmpty() ? Field.NONE : new Field(List.of(names.getOrDefault(Header.key(own), own)));
        field.columns().forEach(name -> taken.add(Header.key(name)));
        if (field.isPresent()) {
            log.used(meaning, field.name());
        }
        return field;
    }

    /** The user's choice for a meaning, or else the columns that have one of these names. */
    public Field pick(Column meaning, String... usualNames) {
        return pick(meaning, () -> named(usualNames));
    }

    /** Those of some names that the table has with a value, in the order given. */
    public Field named(String... wanted) {
        return new Field(Stream.of(wanted)
                .map(name -> names.get(Header.key(name)))
                .filter(name -> name != null && !sample(name).isEmpty())
                .distinct()
                .toList());
    }

    /** The first of some names that the table has with a value. */
    public Field firstNamed(String... wanted) {
        return new Field(named(wanted).columns().stream().limit(1).toList());
    }

    /** The first of some guesses that finds a column. */
    @SafeVarargs
    public static Field firstOf(Supplier<Field>... guesses) {
        for (Supplier<Field> guess : guesses) {
            Field field = guess.get();
            if (field.isPresent()) {
                return field;
            }
        }
        return Field.NONE;
    }

    /** The first column that has no meaning yet, and whose name and {@link #sample} pass a test each. */
    public Field first(Predicate<String> name, Predicate<List<String>> values) {
        return new Field(unused().filter(each -> name.test(each) && values.test(sample(each)))
                .limit(1)
                .toList());
    }

    /** The same for a name that {@link #hints} at a pattern. */
    public Field first(Pattern name, Predicate<List<String>> values) {
        return first(each -> hints(each, name), values);
    }

    /** The first column that has no meaning yet, and whose {@link #sample} passes a test. */
    public Field first(Predicate<List<String>> values) {
        return first(name -> true, values);
    }

    /** The columns that have values and no meaning yet. */
    public Stream<String> unused() {
        return names.values().stream()
                .filter(name ->
                        !taken.contains(Header.key(name)) && !sample(name).isEmpty());
    }

    /** Whether a pattern occurs in a name, once that is in lower case and without accents, spaces and underscores. */
    public static boolean hints(String name, Pattern pattern) {
        return pattern.matcher(Header.key(Text.folded(name))).find();
    }

    /** The test that most values of a sample pass another. */
    public static Predicate<List<String>> mostly(Predicate<String> test) {
        return values -> !values.isEmpty() && values.stream().filter(test).count() >= MOST * values.size();
    }

    /** Some hundreds of a column's values, from all over the table, and none that is missing. */
    public List<String> sample(String name) {
        return samples.computeIfAbsent(name, key -> {
            List<String> spread = valuesAtEvery(rows.size() / SAMPLE + 1, name);
            // A column that few rows fill may have slipped between the samples.
            return spread.size() < SAMPLE / 10 && rows.size() >= SAMPLE ? valuesAtEvery(1, name) : spread;
        });
    }

    /** A reader for the numbers of a field, which has settled from all of them what "1,234" means. */
    public NumberColumn numbers(Field field) {
        return NumberColumn.of(
                field.name(),
                field.isPresent() ? rows.stream().map(field::of).toList() : List.of(),
                rows.stream().map(row -> names().stream().map(row::get).toList()),
                !rows.isEmpty() && rows.get(0).header().suggestsDecimalComma(),
                log);
    }

    private List<String> valuesAtEvery(int stride, String name) {
        return IntStream.iterate(0, i -> i < rows.size(), i -> i + stride)
                .mapToObj(i -> rows.get(i).get(name))
                .filter(value -> !Text.isMissing(value))
                .limit(SAMPLE)
                .toList();
    }
}
