package org.asn.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Packages depend one way. This module sees all that ship together, so the rules are here. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.asn");

  /** Released names that lie below their own packages: everything may throw, and be a plugin. */
  private static final Set<String> BASE =
      Set.of("InvalidInputException", "Problem", "Plugin", "Feature");

  /** The released registry names every kind of plugin, and a format's options name the registry. */
  private static final String REGISTRY = "org.asn.plugin.Plugins";

  /** A released package and the internal ones that only do its work count as one layer. */
  private static final Map<String, String> BEHIND =
      Map.of(
          "org.asn.internal.distribution",
          "org.asn.distribution",
          "org.asn.internal.flow",
          "org.asn.model",
          "org.asn.internal.route",
          "org.asn.model",
          "org.asn.internal.feature",
          "org.asn.model");

  private static SliceAssignment by(String description, Function<JavaClass, String> slice) {
    return new SliceAssignment() {
      @Override
      public SliceIdentifier getIdentifierOf(JavaClass type) {
        String name = slice.apply(type);
        return name == null || !type.getName().startsWith("org.asn")
            ? SliceIdentifier.ignore()
            : SliceIdentifier.of(name);
      }

      @Override
      public String getDescription() {
        return description;
      }
    };
  }

  @Test
  void internalPackagesDependOneWay() {
    slices()
        .assignedFrom(
            by(
                "internal packages",
                type -> type.getPackageName().contains(".internal") ? type.getPackageName() : null))
        .should()
        .beFreeOfCycles()
        .check(CLASSES);
  }

  @Test
  void coreIsLayered() {
    slices()
        .assignedFrom(
            by(
                "core's layers",
                type -> {
                  String name = type.getPackageName();
                  if (!name.matches(
                      "org\\.asn\\.(internal\\..*|distribution|model|settings|evaluation|method|format|plugin)")) {
                    return null;
                  }
                  return BASE.contains(type.getSimpleName())
                      ? "base"
                      : type.getName().startsWith(REGISTRY)
                          ? "org.asn.format"
                          : BEHIND.getOrDefault(name, name);
                }))
        .should()
        .beFreeOfCycles()
        .check(CLASSES);
  }

  @Test
  void whatShowsResultsNeverAsksForTheEngine() {
    noClasses()
        .that()
        .resideInAnyPackage("org.asn.cli..", "org.asn.report..", "org.asn.io..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.asn.optimizer.internal..",
            "org.asn.engine..",
            "org.asn.internal.route..",
            "org.asn.internal.flow..")
        .check(CLASSES);
  }
}
