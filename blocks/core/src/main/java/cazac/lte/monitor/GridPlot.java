package cazac.lte.monitor;

import cazac.block.PlotMetadata;
import cazac.block.PlotMetadata.Axis;
import cazac.lte.prach.Occasions;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * A picture of the latest subframes: a row for each, across the carrier, with the number of the
 * channel in each place.
 */
final class GridPlot {
  static final int ROWS = 100;

  /** Every bandwidth divides it. */
  static final int COLUMNS = 300;

  private final int prbs;
  private final float[] picture = new float[ROWS * COLUMNS];
  private int row;

  GridPlot(int prbs) {
    this.prbs = prbs;
  }

  /** In resource blocks and milliseconds. */
  PlotMetadata metadata() {
    return new PlotMetadata(COLUMNS, Axis.filling(prbs, COLUMNS), Axis.filling(ROWS, ROWS), "");
  }

  void draw(UplinkEvent.Transmission sent) {
    if (sent instanceof UplinkEvent.Prach prach) {
      fill(prach.startPrb(), Occasions.PRBS, 1);
    } else if (sent instanceof UplinkEvent.Dmrs dmrs) {
      fill(dmrs.startPrb(), dmrs.lengthPrbs(), 2);
    } else if (sent instanceof UplinkEvent.Pucch pucch) {
      fill(pucch.startPrb(), 1, 3);
      fill(prbs - 1 - pucch.startPrb(), 1, 3);
    } else if (sent instanceof UplinkEvent.Srs srs) {
      fill(srs.startPrb(), srs.lengthPrbs(), 4);
    }
  }

  /** Goes on to the next subframe, and hands the picture over when it is full. */
  void advance(Consumer<float[]> show) {
    if (++row == ROWS) {
      show.accept(picture);
      Arrays.fill(picture, 0);
      row = 0;
    }
  }

  // What fills the subframe stays on top of an SRS, which takes one symbol.
  private void fill(int startPrb, int count, int channel) {
    for (int n = startPrb * COLUMNS / prbs; n < (startPrb + count) * COLUMNS / prbs; n++) {
      picture[row * COLUMNS + n] =
          picture[row * COLUMNS + n] == 0 ? channel : picture[row * COLUMNS + n];
    }
  }
}
