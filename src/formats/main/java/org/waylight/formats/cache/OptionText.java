package org.waylight.formats.cache;

import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Spells options out in full, for a key. It walks the components of records, so an option that is added later is part
 * of the key with no change here. A record's own {@code toString} would do neither for an unordered map nor for texts
 * that hold commas, and its first call takes tens of milliseconds.
 */
final class OptionText {
    private OptionText() {}

    static String of(Object options) {
        StringBuilder text = new StringBuilder();
        append(options, text);
        return text.toString();
    }

    private static void append(Object value, StringBuilder text) {
        text.append('(');
        if (value instanceof Record options) {
            text.append(options.getClass().getSimpleName());
            for (RecordComponent component : options.getClass().getRecordComponents()) {
                append(valueOf(component, options), text);
            }
        } else if (value instanceof Optional<?> optional) {
            if (optional.isPresent()) {
                append(optional.get(), text);
            }
        } else if (value instanceof Map<?, ?> map) {
            Set<String> entries = new TreeSet<>();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                entries.add(of(List.of(entry.getKey(), entry.getValue())));
            }
            text.append(entries);
        } else if (value instanceof Collection<?> items) {
            for (Object item : items) {
                append(item, text);
            }
        } else {
            text.append(value.toString().length()).append(':').append(value);
        }
        text.append(')');
    }

    private static Object valueOf(RecordComponent component, Record options) {
        try {
            return component.getAccessor().invoke(options);
        } catch (ReflectiveOperationException hidden) {
            throw new IllegalStateException("options must be public records", hidden);
        }
    }
}
