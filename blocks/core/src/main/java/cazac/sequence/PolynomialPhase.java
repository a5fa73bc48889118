package cazac.sequence;

import cazac.dsp.Checks;
import cazac.dsp.Iq;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The sequences {@code exp(-j pi a (b0 u0 m^k + ... + b(k-1) u(k-1) m) / N_ZC)} of ES 2 770 310.
 * Phases are reduced in integers, so they are exact for any coefficients.
 *
 * @param granularity a
 * @param weights b, from the highest power down; missing ones are 1
 * @param extraCycles a phase that is subtracted after quantising
 */
public record PolynomialPhase(
    BigDecimal granularity, List<BigDecimal> weights, Quantiser quantiser, double extraCycles) {
  public static final int MAX_ORDER = 16;

  // With the longest sequence, products then still fit a long.
  private static final int MAX_DECIMALS = 6;

  // Times twice the quantiser's 2^16 levels, such a phase still fits a long.
  private static final int PHASE_BITS = 44;

  /** Eq. 28, whose weight of 2 belongs to the third order. */
  public static PolynomialPhase plain(int order) {
    return new PolynomialPhase(
        new BigDecimal("0.125"),
        order == 3 ? List.of(BigDecimal.valueOf(2)) : List.of(),
        Quantiser.NONE,
        0);
  }

  /** Eq. 35. */
  public static PolynomialPhase qpsk() {
    return new PolynomialPhase(new BigDecimal("0.0625"), List.of(), Quantiser.QPSK, 0.125);
  }

  /** The sequence of length N_ZC with these coefficients u, at unit power. */
  public float[] samples(List<BigDecimal> coefficients, int length) {
    Checks.inRange("the number of coefficients", coefficients.size(), 1, MAX_ORDER);
    Checks.inRange("the number of weights", weights.size(), 0, coefficients.size());
    BigDecimal[] terms = new BigDecimal[coefficients.size()];
    Arrays.setAll(
        terms,
        n ->
            granularity
                .multiply(coefficients.get(n))
                .multiply(n < weights.size() ? weights.get(n) : BigDecimal.ONE));
    int decimals =
        Math.max(
            0,
            Stream.of(terms)
                .mapToInt(term -> term.stripTrailingZeros().scale())
                .max()
                .orElseThrow());
    BigInteger modulus = BigInteger.TEN.pow(decimals).multiply(BigInteger.valueOf(2L * length));
    BigInteger[] reduced =
        Stream.of(terms)
            .map(term -> term.movePointRight(decimals).toBigInteger().mod(modulus))
            .toArray(BigInteger[]::new);
    float[] iq = new float[2 * length];
    if (decimals <= MAX_DECIMALS) {
      fill(
          Stream.of(reduced).mapToLong(BigInteger::longValueExact).toArray(),
          modulus.longValueExact(),
          iq);
    } else {
      fillSlowly(reduced, modulus, iq);
    }
    return Iq.normalised(iq);
  }

  private void fill(long[] terms, long modulus, float[] iq) {
    for (int m = 0; m < iq.length / 2; m++) {
      long phase = 0;
      for (long term : terms) {
        phase = (phase + term) * m % modulus;
      }
      quantiser.element(phase, modulus, extraCycles, iq, m);
    }
  }

  private void fillSlowly(BigInteger[] terms, BigInteger modulus, float[] iq) {
    for (int m = 0; m < iq.length / 2; m++) {
      BigInteger phase = BigInteger.ZERO;
      for (BigInteger term : terms) {
        phase = phase.add(term).multiply(BigInteger.valueOf(m)).mod(modulus);
      }
      quantiser.element(
          phase.shiftLeft(PHASE_BITS).divide(modulus).longValueExact(),
          1L << PHASE_BITS,
          extraCycles,
          iq,
          m);
    }
  }

  /**
   * The former name of the added phase.
   *
   * @deprecated Use {@link #extraCycles()}.
   */
  @Deprecated
  public double extraTurns() {
    return extraCycles;
  }
}
