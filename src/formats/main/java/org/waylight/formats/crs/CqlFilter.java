package org.waylight.formats.crs;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.UnaryOperator;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.DataUtilities;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.filter.text.cql2.CQLException;
import org.geotools.filter.text.ecql.ECQL;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.InputException;
import org.waylight.formats.io.Text;

/** A condition in CQL on a row's attributes, such as {@code amenity = 'cafe' AND seats > 10}. */
public final class CqlFilter {
    private final org.geotools.api.filter.Filter filter;
    private final List<String> names;
    private final SimpleFeatureType type;

    public CqlFilter(String text) {
        GeoToolsTransform.silence();
        try {
            filter = ECQL.toFilter(text);
        } catch (CQLException | RuntimeException | StackOverflowError bad) {
            throw new InputException(
                    "the filter \"" + text + "\" is not CQL such as kind = 'cafe' AND seats > 10", bad);
        }
        names = List.of(DataUtilities.attributeNames(filter));
        SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder();
        builder.setName("row");
        names.forEach(name -> builder.add(name, Object.class));
        type = builder.buildFeatureType();
    }

    /** The names of the attributes that the condition refers to. */
    public List<String> names() {
        return names;
    }

    /**
     * Tests a row, given as a function from names to values. An empty value counts as null, and one that reads as a
     * number is compared as a number.
     */
    public boolean accepts(UnaryOperator<String> valueOf) {
        SimpleFeatureBuilder row = new SimpleFeatureBuilder(type);
        for (String name : names) {
            row.add(typed(valueOf.apply(name)));
        }
        try {
            return filter.evaluate(row.buildFeature("row"));
        } catch (RuntimeException bad) {
            throw new InputException("the filter cannot be applied: " + bad.getMessage(), bad);
        }
    }

    private static @Nullable Object typed(String text) {
        if (text.isEmpty()) {
            return null;
        }
        double number = Text.number(text);
        return Double.isNaN(number) ? text : BigDecimal.valueOf(number).stripTrailingZeros();
    }
}
