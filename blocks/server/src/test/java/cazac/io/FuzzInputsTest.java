package cazac.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import cazac.server.FrameFuzz;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Replays the fuzzer's seeds, and each input with which it has found a fault. */
class FuzzInputsTest {
  @ParameterizedTest
  @ValueSource(
      classes = {
        FrameFuzz.class,
        ParserFuzz.WavFile.class,
        ParserFuzz.NumpyFile.class,
        ParserFuzz.MatFile.class,
        ParserFuzz.SdriqFile.class,
        ParserFuzz.MetaFile.class,
        ParserFuzz.TextFile.class,
        ParserFuzz.Metadata.class,
        ParserFuzz.Archive.class,
        ParserFuzz.Tags.class,
        SibFuzz.class
      })
  void everyKeptInputIsReadOrRefused(Class<?> target) throws IOException, NoSuchMethodException {
    Method run = target.getMethod("fuzzerTestOneInput", byte[].class);
    try (Stream<Path> files = Files.list(Seeds.path(target.getSimpleName()))) {
      List<Path> inputs = files.toList();
      assertThat(inputs)
          .isNotEmpty()
          .allSatisfy(
              input ->
                  assertThatCode(() -> run.invoke(null, (Object) Files.readAllBytes(input)))
                      .as("%s", input)
                      .doesNotThrowAnyException());
    }
  }
}
