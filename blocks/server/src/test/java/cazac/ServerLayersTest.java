package cazac;

import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import org.junit.jupiter.api.Test;

/** Holds what each package-info.java says that its package may import. */
class ServerLayersTest {
  private static final JavaClasses SERVER = new ClassFileImporter().importPath("target/classes");

  @Test
  void aPackageImportsOnlyWhatLiesBelowIt() {
    LayeredArchitecture layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
    for (String name :
        "io plot catalogue simulate signals describe server client cli".split(" ", -1)) {
      layers = layers.layer(name).definedBy("cazac." + name + "..");
    }
    layers
        .whereLayer("io")
        .mayNotAccessAnyLayer()
        .whereLayer("plot")
        .mayOnlyAccessLayers("io")
        .whereLayer("catalogue")
        .mayOnlyAccessLayers("io")
        .whereLayer("simulate")
        .mayOnlyAccessLayers("catalogue", "plot")
        .whereLayer("signals")
        .mayOnlyAccessLayers("catalogue", "io", "simulate")
        .whereLayer("describe")
        .mayOnlyAccessLayers("catalogue", "signals")
        .whereLayer("server")
        .mayOnlyAccessLayers("catalogue", "io", "signals")
        .whereLayer("client")
        .mayOnlyAccessLayers("catalogue", "io", "server")
        .check(SERVER);
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("cazac.(*)..").should().beFreeOfCycles().check(SERVER);
  }
}
