package cazac.lte.search;

import static org.assertj.core.api.Assertions.assertThat;

import cazac.lte.TddPattern;
import cazac.lte.cell.CellSource;
import cazac.lte.cell.CellSourceConfig;
import cazac.lte.downlink.CellIdentity;
import cazac.lte.downlink.Crs;
import cazac.lte.downlink.Mib;
import cazac.testing.Signals;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubframeReaderTest {
  private static final CellIdentity CELL = Downlinks.fdd(77);
  private static final Timing TIMING = new Timing(100, 1, 2500);

  // Port 0 arrives on time. Port 1 arrives with half the amplitude, 3 samples late.
  private static SubframeReader reader() {
    CellSourceConfig config =
        new CellSourceConfig(
            CELL,
            new Mib(6, 2, 0, false, 2, 0),
            new TddPattern(1, 7),
            1,
            1,
            -15,
            true,
            Downlinks.RATE_HZ);
    float[][] ports = new float[2][2 * Downlinks.FRAME];
    new CellSource(config, 0).fill(ports, Downlinks.FRAME);
    float[] iq =
        Signals.addAt(
            Signals.addAt(new float[ports[0].length], 100, 1, ports[0]), 103, 0.5, ports[1]);
    SubframeReader reader =
        new SubframeReader(Downlinks.window(20, Signals.mixed(iq, 1, 0, 2500 / Downlinks.RATE_HZ)));
    assertThat(reader.select(Downlinks.known(CELL, TIMING), new Crs(77, CELL.cp(), 6))).isTrue();
    return reader;
  }

  @Test
  void eachPortGetsItsOwnChannelOnAllSubcarriers() {
    SubframeReader reader = reader();
    reader.read(0, 3, 2);
    double gain = Math.sqrt(Signals.power(reader.channel(0)));
    assertThat(Signals.errorDb(reader.channel(0), Signals.tone(72, gain, 0, 0))).isLessThan(-25);
    float[] late = new float[2 * 72];
    for (int k = 0; k < 72; k++) {
      Signals.add(late, k, gain / 2, 0, -3.0 * (k < 36 ? k - 36 : k - 35) / 128);
    }
    assertThat(Signals.errorDb(reader.channel(1), late)).isLessThan(-20);
  }

  @ParameterizedTest
  @CsvSource({"3,2,0 4 7 11", "3,4,0 1 4 7 8 11", "0,2,0 4 7 8 9 10 11", "10,2,''"})
  void itReadsOnlyTheSymbolsWithCrsOrPbchThatTheWindowHolds(
      int subframe, int ports, String symbols) {
    SubframeReader reader = reader();
    reader.read(0, subframe, ports);
    assertThat(
            String.join(
                " ", IntStream.range(0, 14).filter(reader::has).mapToObj(String::valueOf).toList()))
        .isEqualTo(symbols);
  }
}
