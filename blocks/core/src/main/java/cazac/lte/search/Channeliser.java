package cazac.lte.search;

import static cazac.lte.Numerology.BASE_RATE_HZ;

import cazac.dsp.Fft;
import cazac.lte.Numerology;
import java.util.Arrays;

/**
 * Cuts channels at the base rate out of a block of wideband samples. One transform of the input
 * serves them all, so a channel costs a tenth of what a mixer and a filter would.
 *
 * <p>The transforms do not overlap, which leaves a click at each seam. That does no harm to a
 * search, and the carriers that it finds are then received through a proper filter.
 */
final class Channeliser {
  // 4 ms, so that the seams do not repeat with the half frames.
  private static final int POINTS = 4 * Numerology.SUBFRAME;

  /** A channel's centre is a multiple of this, and so its phase runs on across the seams. */
  static final double BIN_HZ = BASE_RATE_HZ / POINTS;

  private final double inputsPerPiece;
  private final int size;
  private final int length;
  private final float[][] spectra;

  /** Takes the first 80 ms of so many finite samples. */
  Channeliser(double rateHz, float[] iq, int count) {
    inputsPerPiece = rateHz / BIN_HZ;
    size = (int) Math.round(inputsPerPiece);
    length = (int) Math.min(Window.CAPACITY, count * BASE_RATE_HZ / rateHz);
    spectra = new float[(length + POINTS - 1) / POINTS][2 * size];
    Fft fft = Fft.of(size);
    for (int piece = 0; piece < spectra.length; piece++) {
      int first = (int) Math.round(piece * inputsPerPiece);
      System.arraycopy(iq, 2 * first, spectra[piece], 0, 2 * Math.min(size, count - first));
      fft.forward(spectra[piece], spectra[piece]);
    }
  }

  /** The samples of each channel. */
  int length() {
    return length;
  }

  /** Cuts one channel after another. Several readers may do so at once. */
  final class Reader {
    private final Fft fft = Fft.of(POINTS);
    private final float[] bins = new float[2 * POINTS];

    /**
     * Writes the band around a centre, into an array of {@link Window#CAPACITY} samples. Past one
     * edge of the stream it goes on at the other, as aliases do.
     */
    void read(double centreHz, double halfWidthHz, float[] out) {
      int centre = (int) Math.round(centreHz / BIN_HZ);
      int side = Math.min((Math.min(POINTS, size) - 1) / 2, (int) (halfWidthHz / BIN_HZ));

      for (int piece = 0; piece < spectra.length; piece++) {
        Arrays.fill(bins, 0);
        for (int k = -side; k <= side; k++) {
          int from = 2 * Math.floorMod(centre + k, size);
          int to = 2 * (k < 0 ? k + POINTS : k);
          bins[to] = spectra[piece][from] / size;
          bins[to + 1] = spectra[piece][from + 1] / size;
        }
        fft.inverse(bins, bins);
        System.arraycopy(bins, 0, out, 2 * piece * POINTS, 2 * POINTS);
      }
    }
  }
}
