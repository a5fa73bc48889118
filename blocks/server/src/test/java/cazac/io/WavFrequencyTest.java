package cazac.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WavFrequencyTest {
  private static final byte[] NO_AUXI = new byte[0];

  private final List<String> warnings = new ArrayList<>();

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "SDRSharp_20260101_120000Z_1890000000Hz_IQ.wav, 1890e6",
    "SDRSharp_20140728_132746Z_227360kHz_IQ.wav, 227.36e6",
    "12-00-00_806000000Hz.wav, 806e6",
    "roof_HDSDR_20260101_120000Z_806000kHz_RF.WAV, 806e6",
    "SDRuno_20260101_120000Z_806000kHz.wav, 806e6",
    "baseband_5180000000Hz_12-00-00_01-01-2026.wav, 5180e6"
  })
  void aRecordersNameGivesIt(String name, double hz) throws IOException {
    assertThat(frequency(name, NO_AUXI)).hasValue(hz);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lte_20MHz.wav",
        "cell_1920000Hz.wav",
        "SDRSharp_20260101_120000Z_0Hz_IQ.wav",
        "HDSDR_20260101_120000Z_806000kHz_AF.wav",
        "audio_806000000Hz_12-00-00_01-01-2026.wav",
        "SDRSharp_20260101_120000Z_806000000Hz_IQ/other.wav"
      })
  void noOtherNumberIsTakenForIt(String name) throws IOException {
    assertThat(frequency(name, NO_AUXI)).isEmpty();
  }

  @Test
  void theBinaryChunkGivesItWithoutASign() throws IOException {
    assertThat(frequency("a.wav", binary(3_619_200_000L))).hasValue(3619.2e6);
    assertThat(frequency("a.wav", binary(0))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16", "UTF-8"})
  void theXmlChunkGivesIt(String charset) throws IOException {
    String xml =
        "<?xml version=\"1.0\"?><SDR-XML-Root><Definition ADFrequency=\"0\" %s SampleRate=\"1920000\"/></SDR-XML-Root>";
    Charset encoding = Charset.forName(charset);
    assertThat(
            frequency("a.wav", xml.formatted("RadioCenterFreq=\"4700000000\"").getBytes(encoding)))
        .hasValue(4.7e9);
    assertThat(frequency("a.wav", xml.formatted("").getBytes(encoding))).isEmpty();
  }

  @Test
  void aChunkOfAnotherFormGivesNone() throws IOException {
    assertThat(frequency("a.wav", ascii("Recorded on the roof, with the long antenna."))).isEmpty();
  }

  @Test
  void theHeaderRefinesTheNameAndTheNameUnwrapsTheHeader() throws IOException {
    assertThat(frequency("HDSDR_20260101_120000Z_806000kHz_RF.wav", binary(806_000_400)))
        .hasValue(806_000_400);
    assertThat(frequency("HDSDR_20260101_120000Z_4700000kHz_RF.wav", binary(4_700_000_000L)))
        .hasValue(4.7e9);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aNameThatContradictsTheHeaderIsReported() throws IOException {
    assertThat(frequency("HDSDR_20260101_120000Z_796000kHz_RF.wav", binary(806_000_000)))
        .hasValue(806e6);
    assertThat(warnings).singleElement().asString().contains("806000000", "796000000");
  }

  private static byte[] binary(long hz) {
    ByteBuffer body = ByteBuffer.allocate(164).order(ByteOrder.LITTLE_ENDIAN);
    body.putShort(0, (short) 2026).putShort(2, (short) 12).putShort(6, (short) 31);
    return body.putInt(32, (int) hz).putInt(36, 1_920_000).array();
  }

  private OptionalDouble frequency(String name, byte[] auxi) throws IOException {
    ByteBuffer file = ByteBuffer.allocate(auxi.length + 100).order(ByteOrder.LITTLE_ENDIAN);
    file.put(ascii("RIFF")).putInt(-1).put(ascii("WAVEfmt ")).putInt(16);
    file.putShort((short) 1).putShort((short) 2).putInt(1_920_000).putInt(4 * 1_920_000);
    file.putShort((short) 4).putShort((short) 16);
    if (auxi.length > 0) {
      file.put(ascii("auxi")).putInt(auxi.length).put(auxi).put(new byte[auxi.length % 2]);
    }
    file.put(ascii("data")).putInt(4).putShort((short) 16384).putShort((short) -16384);
    Path path = folder.resolve(name);
    Files.createDirectories(path.getParent());
    Files.write(path, Arrays.copyOf(file.array(), file.position()));
    Inputs inputs =
        new Inputs(
            Optional.empty(), InputStream.nullInputStream(), Optional.empty(), warnings::add);
    try (SampleInput input = inputs.open(path.toString())) {
      float[][] streams = new float[1][2];
      SampleInput.Piece piece = input.read(streams, 0, 1).orElseThrow();
      assertThat(streams[0]).containsExactly(0.5f, -0.5f);
      return piece.frequencyHz();
    }
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }
}
