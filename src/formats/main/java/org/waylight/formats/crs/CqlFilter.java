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

    /** The attributes that it asks about. */
    public List<String> names() {
        return names;
    }

    /** An empty value is null, and one that reads as a number is compared as a number. */
    public boolean accepts(UnaryOperator<String> valueOf) {
        SimpleFeatureBuilder row = new SimpleFeatureBuilder(type);
        for (String name : names) {
            String text = valueOf.apply(name);
            row.add(
                    text.isEmpty()
                            ? null
                            : Double.isNaN(Text.number(text))
                                    ? text
                                    : (Object) BigDecimal.valueOf(Text.number(text))
                                            .stripTrailingZeros());
        }
        try {
            return filter.evaluate(row.buildFeature("row"));
        } catch (RuntimeException bad) {
            throw new InputException("the filter cannot be applied: " + bad.getMessage(), bad);
        }
    }
}
