package org.waylight.engine.search;

import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.waylight.engine.map.InputException;

/**
 * Finds one module's part for a question. A part is registered by one line in the file under {@code META-INF/services}
 * that is named after the module's interface, either in the module or in the jar of a plug-in's question.
 */
public final class QuestionParts<P extends QuestionPart> {
    private final Class<P> type;
    private final P fallback;
    private final Map<ClassLoader, List<P>> loaded = new ConcurrentHashMap<>();

    /** @param fallback serves every question that has no part of its own */
    public QuestionParts(Class<P> type, P fallback) {
        this.type = type;
        this.fallback = fallback;
    }

    public P of(Question question) {
        for (P part : visibleFrom(question.origin())) {
            if (part.serves(question)) {
                return part;
            }
        }
        return fallback;
    }

    /** The parts that come with Waylight, in the order of their registration. */
    public List<P> builtIn() {
        return visibleFrom(type.getClassLoader());
    }

    private List<P> visibleFrom(ClassLoader origin) {
        List<P> inherited = origin.equals(type.getClassLoader()) ? List.of() : builtIn();
        return loaded.computeIfAbsent(origin, loader -> {
            try {
                // A plug-in's loader also lists Waylight's own parts, which must not be made a second time.
                Stream<P> own = ServiceLoader.load(type, loader).stream()
                        .filter(provider -> inherited.stream().noneMatch(provider.type()::isInstance))
                        .map(ServiceLoader.Provider::get);
                return Stream.concat(inherited.stream(), own).toList();
            } catch (ServiceConfigurationError broken) {
                throw new InputException("a question's part could not be loaded: " + broken.getMessage(), broken);
            }
        });
    }
}
