package dev.rotable.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("dev.rotable");

  @Test
  void modulesUseOnlyTheModulesBelowThem() {
    var modules = layeredArchitecture().consideringOnlyDependenciesInLayers();
    for (String name :
        List.of(
            "schemas",
            "models",
            "synthetic",
            "ingest",
            "analytics",
            "sql",
            "report",
            "studies",
            "cli")) {
      modules = modules.layer(name).definedBy(inModule(name));
    }
    modules
        .whereLayer("schemas")
        .mayNotAccessAnyLayer()
        .whereLayer("models")
        .mayNotAccessAnyLayer()
        .whereLayer("sql")
        .mayNotAccessAnyLayer()
        .whereLayer("synthetic")
        .mayOnlyAccessLayers("schemas")
        .whereLayer("ingest")
        .mayOnlyAccessLayers("schemas")
        .whereLayer("analytics")
        .mayOnlyAccessLayers("schemas", "ingest", "models")
        .whereLayer("report")
        .mayOnlyAccessLayers("sql")
        .whereLayer("studies")
        .mayOnlyAccessLayers("schemas", "models", "ingest", "analytics", "sql", "report")
        .check(CLASSES);
  }

  @Test
  void modelsDoNoInputOrOutput() {
    noClasses()
        .that()
        .resideInAPackage("dev.rotable.models..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.(nio|net|sql)\\..*|java\\.io\\.(?!Serial).*")
        .check(CLASSES);
  }

  @Test
  void onlyTheJobsKnowFlinkAndOnlySqlKnowsDuckDb() {
    noClasses()
        .that()
        .resideOutsideOfPackages("dev.rotable.ingest..", "dev.rotable.analytics..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.apache.flink..")
        .check(CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.rotable.sql..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.duckdb..", "java.sql..")
        .check(CLASSES);
  }

  @Test
  void onlyTheCommandsKnowPicocli() {
    noClasses()
        .that(not(inModule("cli")))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(CLASSES);
  }

  /**
   * Goes by where a class was built, as some of the studies' keep names that start dev.rotable.cli.
   */
  private static DescribedPredicate<JavaClass> inModule(String name) {
    return DescribedPredicate.describe(
        "in " + name,
        type ->
            type.getSource()
                .filter(
                    source ->
                        source
                            .getUri()
                            .toString()
                            .matches(".*/(" + name + "/target/|rotable-" + name + "-).*"))
                .isPresent());
  }
}
