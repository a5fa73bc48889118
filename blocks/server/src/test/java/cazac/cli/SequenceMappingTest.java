package cazac.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the sequence blocks put on subcarriers, against formulas written out here. */
class SequenceMappingTest {
  private static final String PSS =
      " --length 63 --root 29 --mapping ofdm --fft-size 128 --null-dc";

  private static byte[] generate(String options) {
    return Cli.run("generate " + options + " --sample-type cf32 -o -").bytes();
  }

  private static List<JsonObject> detect(byte[] samples, String options) {
    return Cli.withInput(samples, false, "detect sequence --sample-type cf32 --json - " + options)
        .json();
  }

  private static Complex sample(byte[] samples, int n) {
    ByteBuffer buffer = ByteBuffer.wrap(samples).order(ByteOrder.LITTLE_ENDIAN);
    return new Complex(buffer.getFloat(8 * n), buffer.getFloat(8 * n + 4));
  }

  private static Complex bin(byte[] samples, int start, int size, double bin) {
    Complex sum = Complex.ZERO;
    for (int n = 0; n < size; n++) {
      sum =
          sum.add(
              sample(samples, start + n)
                  .multiply(ComplexUtils.polar2Complex(1, -2 * Math.PI * bin * n / size)));
    }
    return sum;
  }

  private static Complex zadoffChu(int length, int root, int n) {
    return ComplexUtils.polar2Complex(1, -Math.PI * root * n * (n + 1) / length);
  }

  @Test
  void theSymbolHasItsMiddleElementAtZeroAndAPrefix() {
    byte[] samples = generate("sequence --subframes 1 --level -20 --start 5 --prefix 9" + PSS);
    double gain = bin(samples, 14, 128, 1).abs();
    assertThat(gain).isCloseTo(0.1 * 128 / Math.sqrt(62), within(0.05));
    for (int k = -64; k < 64; k++) {
      Complex expected = k == 0 || Math.abs(k) > 31 ? Complex.ZERO : zadoffChu(63, 29, k + 31);
      assertThat(bin(samples, 14, 128, k).divide(gain).subtract(expected).abs()).isLessThan(1e-4);
    }
    for (int n = 5; n < 14; n++) {
      assertThat(sample(samples, n)).isEqualTo(sample(samples, n + 128));
    }
    assertThat(detect(samples, "--rate 1.92M --prefix 9" + PSS))
        .extracting(event -> event.get("sample").getAsInt())
        .containsExactly(5, 1375);
  }

  @Test
  void thePssOfACellIsFoundAtAKnownOffset() {
    byte[] samples = generate("lte-cell --pci 1 --prbs 6 --rate 1.92M");
    ByteBuffer shifted = ByteBuffer.allocate(samples.length).order(ByteOrder.LITTLE_ENDIAN);
    for (int n = 0; n < samples.length / 8; n++) {
      Complex value =
          sample(samples, n)
              .multiply(ComplexUtils.polar2Complex(1, 2 * Math.PI * 202e3 * n / 1.92e6));
      shifted.putFloat((float) value.getReal()).putFloat((float) value.getImaginary());
    }
    List<JsonObject> events = detect(shifted.array(), "--rate 1.92M --cfo 200k" + PSS);
    assertThat(events)
        .extracting(event -> event.get("sample").getAsInt())
        .containsExactly(832, 10432);
    assertThat(events)
        .allSatisfy(
            event -> assertThat(event.get("cfo_hz").getAsDouble()).isCloseTo(202e3, within(200.0)));
  }

  @Test
  void minMetricDropsWhatExplainsLess() {
    // Three quarters of the sequence are sent, and a constant fills the rest.
    byte[] samples = generate("sequence --subframes 1 --family gold --length 192 --period 5000");
    String options = "--rate 1.92M --family gold --length 256 --min-metric ";
    for (int n = 192; n < 256; n++) {
      System.arraycopy(samples, 0, samples, 8 * n, 8);
    }
    double metric = detect(samples, options + 0).get(0).get("metric").getAsDouble();
    assertThat(metric).isBetween(0.4, 0.7);
    assertThat(detect(samples, options + (metric - 0.01))).hasSize(1);
    assertThat(detect(samples, options + (metric + 0.01))).isEmpty();
  }

  // ES 2 366 140: root k on 150 subcarriers goes with root 4 k on every second one (fig. 6), the
  // lengths 37 and 151 go with k and 4 k (fig. 5), and their b are 25 and 102.
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--rule comb --lengths 150,150 --spacings 1,2 --fit truncate|1|--length 150|150|151|1|1",
        "--rule comb --lengths 150,150 --spacings 1,2 --fit truncate|1|--length 150 --spacing 2|150|151|2|4",
        "--rule comb --lengths 37,151 --spacings 1,2|2|--length 151|151|151|2|32",
        "--rule comb --lengths 37,151 --spacings 2,1|4|--length 151|151|151|1|4",
        "--rule linear --lengths 37,151|25|--length 151|151|151|1|102",
        "--rule linear --lengths 37,151 --multipliers 1,4|2|--length 151|151|151|1|8",
        "--rule linear --lengths 37,151 --multipliers 1,4 --delta -1|2|--length 151|151|151|1|7"
      })
  void theSourceSendsThePatentsRoots(
      String plan, int group, String member, int length, int prime, int spacing, int root) {
    byte[] samples =
        generate(
            "sequence --subframes 1 --rate 7.68M --family group --mapping sc-fdma --prbs 50 --start-subcarrier 100 "
                + plan
                + " "
                + member
                + " --cell-id "
                + (group - 1));
    // The fourth symbol's body starts at 40 + 3 (512 + 36), and subcarriers lie half a bin off.
    Complex first = bin(samples, 1684, 512, -199.5);
    for (int n = 0; n < length; n++) {
      assertThat(
              bin(samples, 1684, 512, -199.5 + n * spacing)
                  .divide(first)
                  .subtract(zadoffChu(prime, root, n))
                  .abs())
          .isLessThan(0.02);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--rule comb --spacings 2,3|2|3|36",
        "--rule linear --reuse|1|1|146",
        "--rule linear --multipliers 3,5 --delta 2|1|1|36"
      })
  void bothBlocksFollowTheRowsOfAPlan(String rule, int shortSpacing, int longSpacing, int groups) {
    String plan = " --lengths 37,151 " + rule;
    List<JsonObject> rows = Cli.run("plan groups --step 0 --json" + plan).json();
    assertThat(rows).hasSize(groups);
    for (int row : new int[] {0, 7, groups - 1}) {
      for (int member = 0; member < 2; member++) {
        String layout =
            " --rate 100k --mapping ofdm --fft-size 512 --length " + (member == 0 ? 37 : 151);
        String group = layout + " --family group --cell-id " + row + plan;
        byte[] plain =
            generate(
                "sequence --subframes 10"
                    + layout
                    + " --spacing "
                    + (member == 0 ? shortSpacing : longSpacing)
                    + " --root "
                    + rows.get(row).getAsJsonArray("roots").get(member));
        assertThat(generate("sequence --subframes 10" + group)).isEqualTo(plain);
        assertThat(detect(plain, "--min-metric 0.999" + group)).hasSize(1);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--fft-size 128|belong to the mapping ofdm",
        "--mapping ofdm --fft-size 64|spans 127 subcarriers, and fft_size is 64",
        "--mapping ofdm --prefix 129|prefix must be 0 to 128, got 129",
        "--cfo 600k|cfo must be",
        "--family group --lengths 37,127 --spacings 1,2 --spacing 3|leave spacing out",
        "--family group --delta 1|belong to the rule linear"
      })
  void badInputIsRefused(String options, String message) {
    assertThat(Cli.run("detect sequence --rate 1M a.cf32 " + options).refusal()).contains(message);
  }
}
