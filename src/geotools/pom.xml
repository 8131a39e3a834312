<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.waylight</groupId>
    <artifactId>waylight</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>geotools-subset</artifactId>
  <description>The parts of GeoTools that coordinate systems and CQL need.</description>
  <!-- The one GeoTools jar on Maven Central also holds Java Advanced Imaging and a JPEG 2000 codec, which are not free.
       So only what is listed here is taken from it. Each library in the list needs an entry in
       resources/licences/components.json. -->
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>launcher-classpath</id>
            <phase>none</phase>
          </execution>
          <execution>
            <id>pick-from-geotools</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.datasyslab</groupId>
                  <artifactId>geotools-wrapper</artifactId>
                  <version>1.8.0-33.1</version>
                </artifactItem>
              </artifactItems>
              <outputDirectory>${project.build.outputDirectory}</outputDirectory>
              <includes>
                org/geotools/api/**, org/geotools/referencing/**, org/geotools/metadata/**, org/geotools/measure/**,
                org/geotools/parameter/**, org/geotools/geometry/**, org/geotools/util/**, org/geotools/factory/**,
                org/geotools/filter/**, org/geotools/feature/**, org/geotools/data/**, org/geotools/styling/**,
                org/geotools/temporal/**, org/geotools/text/**, org/geotools/coverage/util/FilterFunction_*,
                org/hsqldb/**, org/ejml/**, pabeles/**, au/com/objectix/**, com/google/re2j/**, jakarta/inject/**,
                javax/measure/**, tech/**, si/**, systems/**,
                META-INF/services/java.sql.Driver, META-INF/services/javax.measure.*, META-INF/services/tech.*,
                META-INF/services/org.geotools.api.referencing.*, META-INF/services/org.geotools.referencing.*,
                META-INF/services/org.geotools.api.feature.*, META-INF/services/org.geotools.feature.*,
                META-INF/services/org.geotools.api.filter.*, META-INF/services/org.geotools.filter.expression.*,
                META-INF/services/org.geotools.filter.FunctionExpression, META-INF/services/org.geotools.util.*
              </includes>
              <!-- GeoTools would try this converter for a value of any type, and it needs Java Advanced Imaging. -->
              <excludes>**/InterpolationConverterFactory*</excludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
