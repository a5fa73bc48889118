package cazac.lte.search;

import static org.assertj.core.api.Assertions.assertThat;

import cazac.lte.CyclicPrefix;
import cazac.lte.Duplex;
import cazac.lte.downlink.CellIdentity;
import cazac.lte.downlink.Crs;
import cazac.lte.downlink.Mib;
import cazac.lte.downlink.Pbch;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MibDecoderTest {
  private static final Timing TIMING = new Timing(5000.3, 1, -12e3);

  private static Optional<Mib> decode(
      CellIdentity sent, Mib mib, CellIdentity assumed, double snrDb, int frames) {
    Window window =
        Downlinks.window(snrDb, Downlinks.send(sent, mib, 1, TIMING, frames * Downlinks.FRAME));
    SubframeReader reader = new SubframeReader(window);
    SyncEstimate sync = Downlinks.known(assumed, TIMING);
    assertThat(reader.select(sync, new Crs(assumed.pci(), assumed.cp(), 6))).isTrue();
    return new MibDecoder(window, reader).decode(sync, new Pbch(assumed.pci(), assumed.cp()));
  }

  @ParameterizedTest
  @CsvSource({"1,NORMAL,0", "2,EXTENDED,513", "4,NORMAL,1022", "2,NORMAL,1023"})
  void oneFrameGivesThePortsAndTheFrameNumber(int ports, CyclicPrefix cp, int sfn) {
    CellIdentity cell = new CellIdentity(123, Duplex.FDD, cp);
    Mib mib = new Mib(6, ports, sfn, true, 1, 0x155);
    assertThat(decode(cell, mib, cell, 3, 1)).contains(mib);
  }

  @Test
  void theFramesOfABlockAddUpWhereOneIsTooWeak() {
    CellIdentity cell = Downlinks.fdd(123);
    Mib mib = new Mib(6, 1, 1023, false, 2, 0);
    assertThat(decode(cell, mib, cell, -9, 1)).isEmpty();
    assertThat(decode(cell, mib, cell, -9, 5)).contains(mib);
  }

  @Test
  void anotherCellsPbchGivesNoMib() {
    assertThat(decode(Downlinks.fdd(123), Downlinks.MIB, Downlinks.fdd(129), 20, 2)).isEmpty();
  }
}
