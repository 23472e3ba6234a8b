package org.fitxa;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.ws.rs.HttpMethod;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fitxa.web.Needs;
import org.fitxa.web.Open;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** Each package uses only the rows above its own. */
    private static final List<String> ROWS = List.of(
            "text",
            "threads",
            "marc",
            "formats",
            "profile",
            "isbd",
            "rules",
            "database",
            "accounts",
            "jobs",
            "catalogue",
            "authority holdings links review",
            "search",
            "editing exchange operation backup",
            "web cli");

    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.fitxa");

    private static List<String> names(List<String> rows) {
        return rows.stream().flatMap(row -> Stream.of(row.split(" "))).toList();
    }

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "org.fitxa." + name + "..").toArray(String[]::new);
    }

    @Test
    void everyPackageHasARow() {
        assertThat(SOURCE.getPackage("org.fitxa").getSubpackages())
                .extracting(JavaPackage::getRelativeName)
                .containsExactlyInAnyOrderElementsOf(names(ROWS));
    }

    @Test
    void aPackageUsesOnlyTheRowsAboveItsOwn() {
        for (int row = 0; row < ROWS.size(); row++) {
            for (String name : ROWS.get(row).split(" ")) {
                List<String> barred = new ArrayList<>(names(ROWS.subList(row, ROWS.size())));
                barred.remove(name);
                noClasses()
                        .that()
                        .resideInAnyPackage(packages(List.of(name)))
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(packages(barred))
                        .check(SOURCE);
            }
        }
    }

    @Test
    void thereAreNoCycles() {
        slices().matching("org.fitxa.(*)..").should().beFreeOfCycles().check(SOURCE);
        slices().matching("org.fitxa.web.(*)..").should().notDependOnEachOther().check(SOURCE);
    }

    @Test
    void everythingDownToTheRulesIsPlainJava() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(ROWS.subList(0, ROWS.indexOf("rules") + 1)))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.quarkus..", "jakarta..", "java.sql..", "io.vertx..")
                .check(SOURCE);
    }

    @Test
    void onlyFormatsUsesMarc4j() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.fitxa.formats..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.marc4j..")
                .check(SOURCE);
    }

    @Test
    void everyRouteSaysWhoMayUseIt() {
        var routes = SOURCE.stream()
                .flatMap(type -> type.getMethods().stream())
                .filter(method -> method.isMetaAnnotatedWith(HttpMethod.class))
                .toList();

        assertThat(routes)
                .isNotEmpty()
                .allMatch(route -> Stream.of(Open.class, Needs.class)
                        .anyMatch(mark ->
                                route.isAnnotatedWith(mark) || route.getOwner().isAnnotatedWith(mark)));
    }
}
