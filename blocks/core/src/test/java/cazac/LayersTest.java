package cazac;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds what each package-info.java says that its package may import. */
class LayersTest {
  private static final JavaClasses CORE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("cazac");
  private static final String SHARED =
      "block control dsp sequence ofdm prach preamble search sounding sync";

  @ParameterizedTest
  @CsvSource({
    "block, dsp",
    "sync, block dsp ofdm search",
    "sounding, block dsp ofdm sync",
    "control, dsp",
    "dsp, ''",
    "sequence, dsp",
    "band, sequence dsp",
    "channel, block dsp",
    "ofdm, block dsp",
    "preamble, dsp sequence",
    "prach, block dsp sequence ofdm preamble sync",
    "search, block dsp",
    "correlate, block dsp",
    "lte, " + SHARED,
    "nr, " + SHARED,
    "survey, lte nr band " + SHARED,
    "design.roots, " + SHARED,
    "design.sets, " + SHARED,
    "design.groups, " + SHARED,
    "design.sync, " + SHARED,
    "design.control, lte " + SHARED
  })
  void aPackageImportsOnlyWhatLiesBelowIt(String name, String allowed) {
    List<String> permitted = List.of((name + " " + allowed).strip().split(" "));
    List<JavaClass> members = CORE.stream().filter(type -> isIn(type, name)).toList();
    assertThat(members).isNotEmpty();
    assertThat(
            members.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> use.getTargetClass().getPackageName().startsWith("cazac."))
                .filter(
                    use -> permitted.stream().noneMatch(other -> isIn(use.getTargetClass(), other)))
                .filter(use -> !isTheReleasedPlannerConstructor(use.getDescription())))
        .isEmpty();
  }

  // The compiler copies constants, so the class files alone would not show these imports.
  @ParameterizedTest
  @CsvSource({
    "nr, lte",
    "nr, design",
    "lte, nr",
    "lte, design",
    "design/sync, lte",
    "control, lte",
    "control, nr",
    "ofdm, lte",
    "sounding, lte",
    "sounding, nr",
    "preamble, lte",
    "prach, lte",
    "prach, nr"
  })
  void theSourcesNameNoSuchImportEither(String folder, String forbidden) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/main/java/cazac", folder))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertThat(Files.readString(file))
            .as(file.toString())
            .doesNotContainPattern("import (static )?cazac\\." + forbidden);
      }
    }
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("cazac.(**)").should().beFreeOfCycles().check(CORE);
  }

  @Test
  void everyPackageSaysItsJob() {
    classes()
        .should()
        .resideInAnyPackage(described())
        .check(
            CORE.that(
                describe(
                    "are no package-info", type -> !type.getSimpleName().equals("package-info"))));
  }

  @Test
  void theCoreKnowsNoTransport() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.grpc..", "com.google.protobuf..", "org.zeromq..", "java.net..")
        .check(CORE);
  }

  private static String[] described() {
    return CORE.stream()
        .map(JavaClass::getPackageName)
        .distinct()
        .filter(
            name ->
                Files.exists(Path.of("src/main/java", name.replace('.', '/'), "package-info.java")))
        .toArray(String[]::new);
  }

  private static boolean isIn(JavaClass type, String name) {
    return (type.getPackageName() + ".").startsWith("cazac." + name + ".");
  }

  // It is deprecated, and its signature names a patent's root order.
  private static boolean isTheReleasedPlannerConstructor(String use) {
    return use.startsWith(
        "Constructor <cazac.lte.plan.RootPlanner.<init>(cazac.lte.plan.Network, java.util.List, cazac.design.roots.RootOrder)>");
  }
}
