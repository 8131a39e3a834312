package org.waylight.bench;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waylight.app.panel.PanelModel;
import org.waylight.app.shell.Workbench;
import org.waylight.engine.search.SearchEvents;
import org.waylight.engine.trace.Tracer;

/** Holds the arrows of {@code docs/architecture.md}. It lives here because only this module sees all the others. */
class ArchitectureTest {
    static final JavaClasses CODE = new ClassFileImporter()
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
                .layer("course")
                .definedBy("org.waylight.course..")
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
                .whereLayer("course")
                .mayOnlyAccessLayers("engine", "formats", "render")
                .whereLayer("cli")
                .mayOnlyAccessLayers("engine", "formats", "render", "course")
                .whereLayer("app")
                .mayOnlyAccessLayers("engine", "formats", "render", "course")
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
    void theWindowPassesTypedOptionsAndNoJson() {
        noClasses()
                .that()
                .resideInAPackage("org.waylight.app..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.fasterxml..")
                .check(CODE);
    }

    @Test
    void onlyTheShellKnowsTheWorkbench() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.waylight.app", "org.waylight.app.shell", "org.waylight.bench..")
                .should()
                .dependOnClassesThat()
                .areAssignableTo(Workbench.class)
                .check(CODE);
    }

    @Test
    void aViewModelTouchesNoControlAndIsNotHandedAllTheModels() {
        noClasses()
                .that()
                .areAssignableTo(PanelModel.class)
                .or()
                .resideInAPackage("org.waylight.app.model")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx.scene..", "javafx.stage..", "org.waylight.app.extension")
                .check(CODE);
    }

    @Test
    void everySearchWritesItsEventsThroughOneClass() {
        noClasses()
                .that()
                .resideInAPackage("org.waylight.engine..")
                .and()
                .doNotBelongToAnyOf(SearchEvents.class, Tracer.class)
                .should()
                .callMethodWhere(target(owner(type(Tracer.class))).and(target(nameMatching("path|dequeue"))))
                .check(CODE);
    }

    @Test
    void packagesFormNoCycles() {
        slices().matching("org.waylight.(**)").should().beFreeOfCycles().check(CODE);
    }
}
