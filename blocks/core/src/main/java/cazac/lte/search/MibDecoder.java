package cazac.lte.search;

import static cazac.lte.Numerology.FRAME;

import cazac.dsp.Iq;
import cazac.lte.downlink.BchCode;
import cazac.lte.downlink.Mib;
import cazac.lte.downlink.Pbch;
import cazac.lte.downlink.TransmitDiversity;
import java.util.Arrays;
import java.util.Optional;

/** Decodes a cell's MIB, combining the frames of each 40 ms, for every port count and phase. */
final class MibDecoder {
  private static final int FLOATS = 2 * Pbch.MAX_ELEMENTS;

  // One code word is spread over 40 ms (TS 36.211 6.6).
  private static final int BLOCK_FRAMES = 4;

  private final Window window;
  private final SubframeReader reader;
  private final BchCode code = new BchCode();
  private final float[][][] soft;
  private final float[] received = new float[FLOATS];
  private final float[][] channels = new float[4][FLOATS];
  private final float[] weights = new float[Pbch.SYMBOLS];
  private final float[] word = new float[BchCode.LENGTH];

  MibDecoder(Window window, SubframeReader reader) {
    this.window = window;
    this.reader = reader;
    // The most frames that can touch a window.
    soft = new float[Mib.PORT_COUNTS.size()][window.capacity() / FRAME + 2][FLOATS];
  }

  /** The MIB of the frame at the timing's time 0. The reader must have selected the cell. */
  Optional<Mib> decode(SyncEstimate sync, Pbch pbch) {
    int first = sync.timing().firstFrom(-FRAME / 2.0, FRAME);
    int frames = sync.timing().firstFrom(window.length(), FRAME) - first;
    for (int frame = 0; frame < frames; frame++) {
      for (float[][] hypothesis : soft) {
        Arrays.fill(hypothesis[frame], 0);
      }
      for (int antenna = 0; antenna < window.antennas(); antenna++) {
        reader.read(antenna, 10 * (first + frame), 4);
        gather(pbch, sync.cell().cp().symbolsPerSlot());
        for (int n = 0; n < soft.length; n++) {
          TransmitDiversity.combine(
              received, channels, pbch.size(), Mib.PORT_COUNTS.get(n), soft[n][frame]);
        }
      }
    }
    // Blocks that start inside the window are the fullest, so they go first.
    for (int attempt = 0; frames > 0 && attempt < frames + BLOCK_FRAMES - 1; attempt++) {
      int start = attempt < frames ? attempt : frames - 1 - attempt;
      for (int n = 0; n < soft.length; n++) {
        Arrays.fill(word, 0);
        for (int frame = Math.max(0, start);
            frame < Math.min(frames, start + BLOCK_FRAMES);
            frame++) {
          pbch.accumulate(soft[n][frame], frame - start, word);
        }
        Optional<Mib> mib = code.decode(word, Mib.PORT_COUNTS.get(n));
        if (mib.isPresent()) {
          return Optional.of(mib.get().after(-(long) first - start));
        }
      }
    }
    return Optional.empty();
  }

  private void gather(Pbch pbch, int firstSymbol) {
    for (int n = 0; n < Pbch.SYMBOLS; n++) {
      float weight = (float) (1 / Iq.energy(reader.symbol(firstSymbol + n), Pbch.SUBCARRIERS));
      weights[n] = Float.isFinite(weight) ? weight : 0;
    }
    for (int n = 0; n < 2 * pbch.size(); n++) {
      int symbol = pbch.symbolOf(n / 2);
      int at = 2 * pbch.subcarrierOf(n / 2) + n % 2;
      received[n] = weights[symbol] * reader.symbol(firstSymbol + symbol)[at];
      for (int port = 0; port < channels.length; port++) {
        channels[port][n] = reader.channel(port)[at];
      }
    }
  }
}
