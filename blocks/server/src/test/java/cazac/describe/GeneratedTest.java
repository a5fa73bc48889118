package cazac.describe;

import static org.assertj.core.api.Assertions.assertThat;

import cazac.catalogue.BlockType;
import cazac.catalogue.DetectorType;
import cazac.catalogue.Field;
import cazac.signals.Catalogue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class GeneratedTest {
  @Test
  void theCommittedFilesFollowTheProtos() {
    Generated.files()
        .forEach(
            (name, text) ->
                assertThat(Path.of("../..", name))
                    .as("%s is stale: run 'make generate'", name)
                    .hasContent(text));
  }

  @Test
  void everyFieldIsExplained() {
    for (BlockType<?> block : Catalogue.BLOCKS) {
      List<Field> fields = new ArrayList<>(block.parameters());
      if (block instanceof DetectorType<?> detector) {
        fields.addAll(Field.of(detector.event()));
      }
      assertThat(fields)
          .allMatch(
              field -> !field.info().getLabel().isEmpty() && field.info().getHelp().endsWith("."));
    }
  }
}
