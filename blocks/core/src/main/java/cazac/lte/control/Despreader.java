package cazac.lte.control;

import cazac.dsp.Iq;
import cazac.dsp.Kernels;
import cazac.dsp.Peaks;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One user's share of a block: its likeliest payload and delay, and a gain for each antenna and
 * slot. The payload is that of maximum likelihood when those gains are unknown. Not thread-safe.
 */
final class Despreader {
  /** Delays count in steps of this part of a cyclic shift: 87 ns. Rounding leaves at most (pi */
  static final int STEPS = 64;

  private static final int SHIFTS = ControlCell.SHIFTS;
  // A quarter of a shift, so at most sinc^2(1/8) = 0.2 dB is lost between two delays.
  private static final int COARSE_STEP = STEPS / 4;

  // For a path at each place around the symbol, its phase ramp over the subcarriers.
  private static final float[][] RAMPS =
      IntStream.range(0, SHIFTS * STEPS)
          .mapToObj(n -> Iq.tone(SHIFTS, 0, (double) n / STEPS / SHIFTS))
          .toArray(float[][]::new);

  final ControlCell.User user;
  final double[] energies;
  int payload;
  int delay;

  /** The energy that the block had when this user was last found absent; NaN if it has not been. */
  double absentAt;

  private final float[][] block;
  private final int perSlot;
  private final int referenceSymbol;
  private final float[][] shiftsBySubframe = new float[10][];
  private final float[][] unshifted;
  private final float[][] despread;
  private final float[] factors;
  private final float[][] gains;
  private final float[] weights;

  private final float[] metrics;
  private final float[] row = new float[2 * Grid.COLUMNS];
  private final float[] sent = new float[2 * Grid.COLUMNS];
  private Spreading spreading;
  private int subframe;

  /** Works on a {@link Grid} for each antenna, with the base sequences taken out. */
  Despreader(ControlCell.User user, float[][] block, int symbols) {
    this.user = user;
    this.block = block;
    perSlot = symbols / 2;
    referenceSymbol = perSlot == 7 ? 1 : 3;
    energies = new double[block.length];
    unshifted = new float[block.length][2 * Grid.SIZE];
    despread = new float[block.length][2 * Grid.COLUMNS];
    factors = new float[4 * perSlot];
    gains = new float[block.length][4];
    weights = new float[4 * perSlot];
    metrics = new float[user.codebook().map(Codebook::width).orElse(0)];
  }

  /** How many payloads it tells apart. */
  double payloads() {
    return user.codebook().isPresent()
        ? user.codebook().get().size()
        : Math.pow(4, 2 * (perSlot - 1));
  }

  void start(int cycle) {
    subframe = cycle % 10;
    spreading = user.bySubframe().get(subframe);
  }

  double energy() {
    double sum = 0;
    for (double energy : energies) {
      sum += energy;
    }
    return sum;
  }

  /** Fits at one delay. */
  double fitAt(int at) {
    unshift();
    return tryAt(at);
  }

  private double tryAt(int at) {
    despread(at);
    decode();
    return project();
  }

  /** Fits at the best delay between two. */
  double fit(int from, int to) {
    unshift();
    int best = 0;
    double most = -1;
    int bestPayload = 0;
    for (int at = -(-from / COARSE_STEP) * COARSE_STEP; at <= to; at += COARSE_STEP) {
      double energy = tryAt(at);
      best = energy > most ? at : best;
      bestPayload = energy > most ? payload : bestPayload;
      most = Math.max(most, energy);
    }
    if (user.codebook().isPresent()) {
      assume(bestPayload);
    } else {
      tryAt(best);
    }
    int step = COARSE_STEP / 2;
    despread(best - step);
    double before = project();
    despread(best + step);
    double move = step * Peaks.vertex(before, most, project());
    return tryAt((int) Math.max(from, Math.min(to, best + Math.round(move))));
  }

  /** Adds the fitted signal to the block, times a sign. */
  void addToBlock(float sign) {
    addTo(block, sign);
  }

  /** The same to a grid for each antenna. */
  void addTo(float[][] grids, float sign) {
    float[] ramp = RAMPS[Math.floorMod(-delay, RAMPS.length)];
    for (int a = 0; a < block.length; a++) {
      for (int symbol = 0; symbol < 2 * perSlot; symbol++) {
        float re = gains[a][symbol < perSlot ? 0 : 2];
        float im = gains[a][symbol < perSlot ? 1 : 3];
        sent[2 * symbol] = re * factors[2 * symbol] - im * factors[2 * symbol + 1];
        sent[2 * symbol + 1] = re * factors[2 * symbol + 1] + im * factors[2 * symbol];
      }
      for (int k = 0; k < SHIFTS; k++) {
        weights[0] = ramp[2 * k];
        weights[1] = ramp[2 * k + 1];
        Iq.combine(sent, Grid.COLUMNS, weights, 1, row);
        System.arraycopy(row, 0, unshifted[a], k * row.length, row.length);
      }
      Iq.multiply(unshifted[a], shifts(), unshifted[a], Grid.SIZE);
      Iq.addScaled(unshifted[a], sign, 0, grids[a], Grid.SIZE);
    }
  }

  /** The energy on the user's own cyclic shift that the last fit leaves. */
  double energyLeft() {
    double total = 0;
    for (float[] z : despread) {
      total += Iq.energy(z, 2 * perSlot);
    }
    return total / SHIFTS - energy();
  }

  /** Whether it lies within one cyclic shift of another, in the first symbol of either slot. */
  boolean isBeside(Despreader other) {
    return IntStream.of(0, perSlot)
        .anyMatch(
            symbol ->
                Math.abs(
                        Math.IEEEremainder(
                            spreading.shift(symbol) - other.spreading.shift(symbol), SHIFTS))
                    <= 1);
  }

  /**
   * The frequency offset that the last fit leaves: the slope of the phase over each slot's symbols.
   */
  double cyclesPerSlot() {
    double slope = 0;
    double weight = 1e-30;
    for (int a = 0; a < block.length; a++) {
      for (int symbol = 0; symbol < 2 * perSlot; symbol++) {
        float re = gains[a][symbol < perSlot ? 0 : 2];
        float im = gains[a][symbol < perSlot ? 1 : 3];
        float expectedRe = re * factors[2 * symbol] - im * factors[2 * symbol + 1];
        float expectedIm = re * factors[2 * symbol + 1] + im * factors[2 * symbol];
        double time = (symbol % perSlot - (perSlot - 1) / 2.0) / perSlot;
        slope +=
            time
                * (despread[a][2 * symbol + 1] * expectedRe - despread[a][2 * symbol] * expectedIm);
        weight += time * time * SHIFTS * (expectedRe * expectedRe + expectedIm * expectedIm);
      }
    }
    return slope / weight / (2 * Math.PI);
  }

  private float[] shifts() {
    if (shiftsBySubframe[subframe] == null) {
      shiftsBySubframe[subframe] =
          Grid.of(
              2 * perSlot,
              symbol -> RAMPS[Math.floorMod(spreading.shifts[symbol] * STEPS, RAMPS.length)]);
    }
    return shiftsBySubframe[subframe];
  }

  private void unshift() {
    for (int a = 0; a < block.length; a++) {
      Iq.multiplyConjugate(block[a], shifts(), unshifted[a], Grid.SIZE);
    }
  }

  private void despread(int at) {
    delay = at;
    for (int a = 0; a < block.length; a++) {
      Iq.combine(
          unshifted[a], Grid.COLUMNS, RAMPS[Math.floorMod(at, RAMPS.length)], SHIFTS, despread[a]);
    }
  }

  private void decode() {
    if (user.codebook().isEmpty()) {
      decideBlindly();
      return;
    }
    Codebook codebook = user.codebook().get();
    Arrays.fill(metrics, 0);
    for (int branch = 0; branch < 2 * block.length && codebook.size() > 1; branch++) {
      weigh(despread[branch / 2], branch % 2 * perSlot);
      Kernels.addCodePowers(codebook.bySlot[branch % 2], weights, 2 * perSlot, metrics);
    }
    assume(Peaks.greatest(metrics, 0, codebook.size()));
  }

  private void assume(int word) {
    Codebook codebook = user.codebook().orElseThrow();
    payload = word;
    for (int symbol = 0; symbol < 2 * perSlot; symbol++) {
      spreading.factor(
          symbol, codebook.re(symbol, payload), codebook.im(symbol, payload), factors, symbol);
    }
  }

  // Each symbol of a slot against both of its axes.
  private void weigh(float[] z, int first) {
    for (int n = 0; n < perSlot; n++) {
      float[] axes = spreading.axes[first + n];
      float re = z[2 * (first + n)];
      float im = z[2 * (first + n) + 1];
      weights[4 * n] = re * axes[0] + im * axes[1];
      weights[4 * n + 1] = im * axes[0] - re * axes[1];
      weights[4 * n + 2] = re * axes[2] + im * axes[3];
      weights[4 * n + 3] = im * axes[2] - re * axes[3];
    }
  }

  // Each symbol against its slot's first reference symbol, to the nearest point of its axes.
  private void decideBlindly() {
    for (int symbol = 0; symbol < 2 * perSlot; symbol++) {
      int reference = 2 * (symbol / perSlot * perSlot + referenceSymbol);
      float re = 0;
      float im = 0;
      for (float[] z : despread) {
        re += z[2 * symbol] * z[reference] + z[2 * symbol + 1] * z[reference + 1];
        im += z[2 * symbol + 1] * z[reference] - z[2 * symbol] * z[reference + 1];
      }
      float[] axes = spreading.axes[symbol];
      float alongU = re * axes[0] + im * axes[1];
      float alongV = re * axes[2] + im * axes[3];
      boolean onU = Math.abs(alongU) > Math.abs(alongV);
      spreading.factor(
          symbol, onU ? Math.signum(alongU) : 0, onU ? 0 : Math.signum(alongV), factors, symbol);
    }
  }

  private double project() {
    for (int a = 0; a < block.length; a++) {
      energies[a] = 0;
      float[] z = despread[a];
      for (int slot = 0; slot < 2; slot++) {
        float re = 0;
        float im = 0;
        float norm = 1e-30f;
        for (int n = 2 * slot * perSlot; n < 2 * (slot + 1) * perSlot; n += 2) {
          re += z[n] * factors[n] + z[n + 1] * factors[n + 1];
          im += z[n + 1] * factors[n] - z[n] * factors[n + 1];
          norm += SHIFTS * (factors[n] * factors[n] + factors[n + 1] * factors[n + 1]);
        }
        gains[a][2 * slot] = re / norm;
        gains[a][2 * slot + 1] = im / norm;
        energies[a] += (re * re + im * im) / norm;
      }
    }
    return energy();
  }
}
