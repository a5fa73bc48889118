package cazac.control.internal;

import cazac.dsp.Iq;
import cazac.dsp.Kernels;
import cazac.dsp.Peaks;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One user's share of a block: its likeliest payload and delay, and a gain for each antenna and
 * hop. The payload is that of maximum likelihood when those gains are unknown. Not thread-safe.
 */
final class Despreader {
  /** Delays count in steps of this part of a cyclic shift, which is 87 ns at 15 kHz. */
  static final int STEPS = 64;

  private static final int SHIFTS = Grid.SHIFTS;
  // A quarter of a shift, so at most sinc^2(1/8) = 0.2 dB is lost between two delays.
  private static final int COARSE_STEP = STEPS / 4;

  // For a path at each place around the symbol, its phase ramp over the subcarriers.
  private static final float[][] RAMPS =
      IntStream.range(0, SHIFTS * STEPS)
          .mapToObj(n -> Iq.tone(SHIFTS, 0, (double) n / STEPS / SHIFTS))
          .toArray(float[][]::new);

  final BlockUser user;
  final double[] energies;
  int payload;
  int delay;

  /** The energy that the block had when this user was last found absent; NaN if it has not been. */
  double absentAt;

  private final float[][] block;
  private final BlockFormat format;
  private final int symbols;
  private final boolean selectsShifts;
  private final float[][] shiftsByTurn;
  private final float[][] unshifted;
  private final float[][] despread;
  private final float[] factors;
  private final float[][] gains;
  private final float[] weights;

  private final float[] metrics;
  private final float[] row = new float[2 * Grid.COLUMNS];
  private final float[] sent = new float[2 * Grid.COLUMNS];
  private Spreading spreading;
  private int turn;
  // The cyclic shift that the payload adds, in steps.
  private int payloadShift;

  /** Works on a {@link Grid} for each antenna, with the base sequences taken out. */
  Despreader(BlockUser user, float[][] block, BlockFormat format) {
    this.user = user;
    this.block = block;
    this.format = format;
    symbols = format.symbols();
    selectsShifts = user.codebook().filter(Codebook::selectsShifts).isPresent();
    shiftsByTurn = new float[user.spreadings().size()][];
    energies = new double[block.length];
    unshifted = new float[block.length][2 * Grid.SIZE];
    despread = new float[block.length][2 * Grid.COLUMNS];
    factors = new float[2 * symbols];
    gains = new float[block.length][4];
    weights = new float[4 * symbols];
    metrics = new float[user.codebook().map(Codebook::width).orElse(0)];
  }

  /** How many payloads it tells apart. */
  double payloads() {
    return user.codebook().isPresent()
        ? user.codebook().get().size()
        : Math.pow(4, symbols - format.hops());
  }

  void start(int cycle) {
    turn = cycle % shiftsByTurn.length;
    spreading = user.spreadings().get(turn);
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
    if (selectsShifts) {
      selectShift(at);
      despread(at);
    } else {
      despread(at);
      decode();
    }
    return project();
  }

  private void selectShift(int at) {
    int count = user.codebook().orElseThrow().size();
    for (int word = 0; count > 1 && word < count; word++) {
      assume(word);
      despread(at);
      metrics[word] = (float) project();
    }
    assume(Peaks.greatest(metrics, 0, count));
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

  /**
   * The value of each antenna's symbols on the user's own cyclic shift, at the delay between two at
   * which they hold the most energy, whatever their phases. It spoils the last fit.
   */
  float[][] symbols(int from, int to) {
    unshift();
    int best = 0;
    double most = -1;
    for (int at = -(-from / COARSE_STEP) * COARSE_STEP; at <= to; at += COARSE_STEP) {
      despread(at);
      double energy = despreadEnergy();
      best = energy > most ? at : best;
      most = Math.max(most, energy);
    }
    despread(best);
    return despread;
  }

  boolean sharesShiftWith(Despreader other) {
    return spreading.shift(0) == other.spreading.shift(0);
  }

  /** How far its fit lies from another's in the first symbol, in cyclic shifts and with delays. */
  double distanceTo(Despreader other) {
    return Math.abs(Math.IEEEremainder(place() - other.place(), SHIFTS));
  }

  private double place() {
    return spreading.shift(0) + (double) (payloadShift - delay) / STEPS;
  }

  /** Adds the fitted signal to the block, times a sign. */
  void addToBlock(float sign) {
    addTo(block, sign);
  }

  /** The same to a grid for each antenna. */
  void addTo(float[][] grids, float sign) {
    float[] ramp = RAMPS[Math.floorMod(payloadShift - delay, RAMPS.length)];
    for (int a = 0; a < block.length; a++) {
      for (int symbol = 0; symbol < symbols; symbol++) {
        float re = gains[a][2 * format.hopOf(symbol)];
        float im = gains[a][2 * format.hopOf(symbol) + 1];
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

  /**
   * Puts I and Q of each symbol that the payload modulates, over the channel and without cover and
   * scrambling. It adds what is left in the block to the last fit, which must be subtracted there.
   */
  void equalise(FloatBuffer points) {
    Codebook codebook = user.codebook().orElseThrow();
    float[] ramp = RAMPS[Math.floorMod(delay - payloadShift, RAMPS.length)];
    float[] errors = new float[2 * symbols];
    float[] powers = new float[symbols];
    for (int a = 0; a < block.length; a++) {
      Iq.multiplyConjugate(block[a], shifts(), unshifted[a], Grid.SIZE);
      Iq.combine(unshifted[a], Grid.COLUMNS, ramp, SHIFTS, row);
      for (int symbol = 0; symbol < symbols; symbol++) {
        float re = gains[a][2 * format.hopOf(symbol)];
        float im = gains[a][2 * format.hopOf(symbol) + 1];
        errors[2 * symbol] += row[2 * symbol] * re + row[2 * symbol + 1] * im;
        errors[2 * symbol + 1] += row[2 * symbol + 1] * re - row[2 * symbol] * im;
        powers[symbol] += SHIFTS * (re * re + im * im);
      }
    }
    for (int symbol = 0; symbol < symbols; symbol++) {
      if (spreading.sendsIn(symbol) && codebook.modulates(symbol) && powers[symbol] > 0) {
        float[] axes = spreading.axes[symbol];
        float scale = powers[symbol] * (axes[0] * axes[0] + axes[1] * axes[1]);
        float re = errors[2 * symbol] / scale;
        float im = errors[2 * symbol + 1] / scale;
        points.put(codebook.re(symbol, payload) + re * axes[0] + im * axes[1]);
        points.put(codebook.im(symbol, payload) + re * axes[2] + im * axes[3]);
      }
    }
  }

  /** The energy on the user's own cyclic shift that the last fit leaves. */
  double energyLeft() {
    return despreadEnergy() - energy();
  }

  private double despreadEnergy() {
    double total = 0;
    for (float[] z : despread) {
      total += Iq.energy(z, symbols);
    }
    return total / SHIFTS;
  }

  /** Whether it lies within one cyclic shift of another, in the first symbol of either hop. */
  boolean isBeside(Despreader other) {
    return IntStream.range(0, format.hops())
        .map(format::start)
        .anyMatch(
            symbol ->
                Math.abs(
                        Math.IEEEremainder(
                            spreading.shift(symbol) - other.spreading.shift(symbol), SHIFTS))
                    <= 1);
  }

  /**
   * The frequency offset that the last fit leaves: the slope of the phase over each hop's symbols.
   */
  double cyclesPerSymbol() {
    double slope = 0;
    double weight = 1e-30;
    for (int a = 0; a < block.length; a++) {
      for (int symbol = 0; symbol < symbols; symbol++) {
        float re = gains[a][2 * format.hopOf(symbol)];
        float im = gains[a][2 * format.hopOf(symbol) + 1];
        float expectedRe = re * factors[2 * symbol] - im * factors[2 * symbol + 1];
        float expectedIm = re * factors[2 * symbol + 1] + im * factors[2 * symbol];
        int hop = format.hopOf(symbol);
        double time = symbol - (format.start(hop) + format.end(hop) - 1) / 2.0;
        slope +=
            time
                * (despread[a][2 * symbol + 1] * expectedRe - despread[a][2 * symbol] * expectedIm);
        weight += time * time * SHIFTS * (expectedRe * expectedRe + expectedIm * expectedIm);
      }
    }
    return slope / weight / (2 * Math.PI);
  }

  private float[] shifts() {
    if (shiftsByTurn[turn] == null) {
      shiftsByTurn[turn] =
          Grid.of(
              symbols,
              symbol -> RAMPS[Math.floorMod(spreading.shifts[symbol] * STEPS, RAMPS.length)]);
    }
    return shiftsByTurn[turn];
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
          unshifted[a],
          Grid.COLUMNS,
          RAMPS[Math.floorMod(at - payloadShift, RAMPS.length)],
          SHIFTS,
          despread[a]);
    }
  }

  private void decode() {
    if (user.codebook().isEmpty()) {
      decideBlindly();
      return;
    }
    Codebook codebook = user.codebook().get();
    Arrays.fill(metrics, 0);
    for (int a = 0; a < block.length && codebook.size() > 1; a++) {
      for (int hop = 0; hop < format.hops(); hop++) {
        weigh(despread[a], format.start(hop), format.length(hop));
        Kernels.addCodePowers(codebook.byHop[hop], weights, 2 * format.length(hop), metrics);
      }
    }
    assume(Peaks.greatest(metrics, 0, codebook.size()));
  }

  private void assume(int word) {
    Codebook codebook = user.codebook().orElseThrow();
    payload = word;
    payloadShift = STEPS * codebook.shift(word);
    for (int symbol = 0; symbol < symbols; symbol++) {
      spreading.factor(
          symbol, codebook.re(symbol, payload), codebook.im(symbol, payload), factors, symbol);
    }
  }

  // Each symbol of a hop against both of its axes.
  private void weigh(float[] z, int first, int count) {
    for (int n = 0; n < count; n++) {
      float[] axes = spreading.axes[first + n];
      float re = z[2 * (first + n)];
      float im = z[2 * (first + n) + 1];
      weights[4 * n] = re * axes[0] + im * axes[1];
      weights[4 * n + 1] = im * axes[0] - re * axes[1];
      weights[4 * n + 2] = re * axes[2] + im * axes[3];
      weights[4 * n + 3] = im * axes[2] - re * axes[3];
    }
  }

  // Each symbol against the first reference symbol that LTE's format 2 has in its slot, to the
  // nearest point of its axes.
  private void decideBlindly() {
    int referenceSymbol = format.firstHop() == 7 ? 1 : 3;
    for (int symbol = 0; symbol < symbols; symbol++) {
      int reference = 2 * (format.start(format.hopOf(symbol)) + referenceSymbol);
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
      for (int hop = 0; hop < format.hops(); hop++) {
        float re = 0;
        float im = 0;
        float norm = 1e-30f;
        for (int n = 2 * format.start(hop); n < 2 * format.end(hop); n += 2) {
          re += z[n] * factors[n] + z[n + 1] * factors[n + 1];
          im += z[n + 1] * factors[n] - z[n] * factors[n + 1];
          norm += SHIFTS * (factors[n] * factors[n] + factors[n + 1] * factors[n + 1]);
        }
        gains[a][2 * hop] = re / norm;
        gains[a][2 * hop + 1] = im / norm;
        energies[a] += (re * re + im * im) / norm;
      }
    }
    return energy();
  }
}
