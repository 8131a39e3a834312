package org.waylight.formats.request;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.waylight.engine.map.InputException;
import org.waylight.formats.io.Fields;
import org.waylight.formats.io.Json;
import org.waylight.formats.options.OpenOptions;

/**
 * Reads the arguments of {@code waylight open}, for a window that starts without the command line's parser. Each flag
 * stands for a key of an {@code open} request, as {@code --pois-crs} does for {@code poisCrs}.
 */
public final class OpenFlags {
    private static final Set<String> LIST_KEYS = Set.of("kinds", "around", "areas");
    private static final Set<String> TOGGLES = Set.of("--after-dark", "--avoid-steps");
    private static final Pattern DASHED_LETTER = Pattern.compile("-(\\w)");

    private OpenFlags() {}

    /** Takes a map's name, and flags, each followed by its value if it has one. An unknown flag is an error. */
    public static OpenOptions parse(String map, List<String> flags) {
        ObjectNode request = Json.object().put("open", map);
        for (Iterator<String> words = flags.iterator(); words.hasNext(); ) {
            String flag = words.next();
            if (TOGGLES.contains(flag)) {
                request.put(keyOf(flag), true);
            } else if (flag.startsWith("--") && words.hasNext()) {
                put(request, flag, words.next());
            } else {
                throw new InputException(
                        "expected a flag and its value, not \"" + flag + "\". 'waylight info --help' lists the flags.");
            }
        }
        Fields keys = Fields.ofFlags(request);
        OpenOptions options = OpenKeys.read(keys);
        if (!keys.unusedKeys().isEmpty()) {
            throw new InputException("the option \"" + keys.unusedKeys().get(0) + "\" means nothing here");
        }
        return options;
    }

    /** The request key that a flag stands for. */
    public static String keyOf(String flag) {
        return DASHED_LETTER.matcher(flag.substring(2)).replaceAll(dash -> dash.group(1)
                .toUpperCase(Locale.ROOT));
    }

    /**
     * The value of {@code --weight}, {@code --factor}, {@code --oneway-code} or a flag for a column has the form
     * NAME=VALUE.
     */
    private static void put(ObjectNode request, String flag, String value) {
        String key = keyOf(flag);
        if (LIST_KEYS.contains(key)) {
            Arrays.stream(value.split(",", -1)).forEach(request.putArray(key)::add);
        } else if (key.equals("context")) {
            request.withArrayProperty(key).add(value);
        } else if (key.equals("weight")) {
            int equals = value.lastIndexOf('=');
            request.withObjectProperty("weights")
                    .put(value.substring(0, Math.max(0, equals)), value.substring(equals + 1));
        } else if (key.endsWith("Column") || key.equals("column") || key.equals("onewayCode") || key.equals("factor")) {
            request.withObjectProperty(key + "s").put(value.replaceFirst("=.*", ""), value.replaceFirst(".*?=", ""));
        } else {
            request.put(key, value);
        }
    }
}
