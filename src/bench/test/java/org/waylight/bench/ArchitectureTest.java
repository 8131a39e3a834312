package org.waylight.bench;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the arrows of {@code docs/architecture.md}. It lives here because only this module sees all the others. */
class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.waylight");

    @Test
    void modulesUseOnlyThoseBeforeThem() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("engine")
                .definedBy("org.waylight.engine..")
                .layer("formats")
                .definedBy("org.waylight.formats..")
                .layer("render")
                .definedBy("org.waylight.render..")
                .layer("cli")
                .definedBy("org.waylight.cli..")
                .layer("app")
                .definedBy("org.waylight.app..")
                .whereLayer("engine")
                .mayNotAccessAnyLayer()
                .whereLayer("formats")
                .mayOnlyAccessLayers("engine")
                .whereLayer("render")
                .mayOnlyAccessLayers("engine")
                .whereLayer("cli")
                .mayOnlyAccessLayers("engine", "formats", "render")
                .whereLayer("app")
                .mayOnlyAccessLayers("engine", "formats", "render")
                .check(CODE);
    }

    @Test
    void theEngineTouchesNoFileAndNoScreen() {
        noClasses()
                .that()
                .resideInAPackage("org.waylight.engine..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.io..", "java.nio.file..", "java.awt..")
                .check(CODE);
    }

    @ParameterizedTest
    @CsvSource({
        "javafx.., org.waylight.app..",
        "org.geotools.., org.waylight.formats.crs",
        "org.jgrapht.., org.waylight.bench..",
        "java.net.http.., org.waylight.formats.."
    })
    void aLibraryStaysInItsPlace(String library, String place) {
        noClasses()
                .that()
                .resideOutsideOfPackages(place, "org.waylight.bench..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(CODE);
    }

    @Test
    void packagesFormNoCycles() {
        slices().matching("org.waylight.(**)").should().beFreeOfCycles().check(CODE);
    }
}
