package org.waylight.bench;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.search.BestFirstSearch;
import org.waylight.engine.search.BucketQueue;
import org.waylight.engine.search.MapIndex;
import org.waylight.engine.search.MinHeap;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.SearchGraph;
import org.waylight.engine.search.ShortestPaths;
import org.waylight.engine.search.Solver;
import org.waylight.engine.verify.BruteForce;
import org.waylight.engine.verify.SimplePaths;

/** A reference that shared code with the algorithms it checks would share their mistakes too. */
class ReferenceIndependenceTest {
    @Test
    void everyQuestionsReferenceIsABruteForce() {
        assertThat(Catalog.questions()).map(Question::reference).hasOnlyElementsOfType(BruteForce.class);
    }

    @Test
    void bruteForceUsesNoSearchNoQueueAndNoIndex() {
        noClasses()
                .that(assignableTo(BruteForce.class).or(belongToAnyOf(SimplePaths.class)))
                .should()
                .dependOnClassesThat(belongToAnyOf(
                                Adjacency.class,
                                SearchGraph.class,
                                BestFirstSearch.class,
                                ShortestPaths.class,
                                MinHeap.class,
                                BucketQueue.class,
                                Solver.class)
                        .or(assignableTo(MapIndex.class)))
                .check(new ClassFileImporter()
                        .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                        .importPackages("org.waylight.engine"));
    }
}
