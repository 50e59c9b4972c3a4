package dev.rotable.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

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
        List.of("schemas", "models", "synthetic", "ingest", "analytics", "sql", "report", "cli")) {
      modules = modules.layer(name).definedBy("dev.rotable." + name + "..");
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
}
