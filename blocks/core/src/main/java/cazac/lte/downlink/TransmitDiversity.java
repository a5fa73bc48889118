package cazac.lte.downlink;

/**
 * Space-frequency block coding over 1, 2 or 4 ports (TS 36.211 6.3.4.3). Each pair of symbols goes
 * out on two ports: 0 and 1, or alternately 0 and 2, then 1 and 3.
 */
public final class TransmitDiversity {
  private static final float SHARE = (float) Math.sqrt(0.5);

  private TransmitDiversity() {}

  /** Writes what one port sends for an even number of symbols. */
  public static void precode(float[] symbols, int count, int ports, int port, float[] out) {
    if (ports == 1) {
      System.arraycopy(symbols, 0, out, 0, 2 * count);
      return;
    }
    for (int n = 0; n < 2 * count; n += 4) {
      int first = firstPort(n / 4, ports);
      float plain = port == first ? SHARE : 0;
      float crossed = port == first + ports / 2 ? SHARE : 0;
      out[n] = plain * symbols[n] - crossed * symbols[n + 2];
      out[n + 1] = plain * symbols[n + 1] + crossed * symbols[n + 3];
      out[n + 2] = plain * symbols[n + 2] + crossed * symbols[n];
      out[n + 3] = plain * symbols[n + 3] - crossed * symbols[n + 1];
    }
  }

  /** Adds the matched filter's output for each symbol to {@code sum}, given each port's channel. */
  public static void combine(float[] y, float[][] channels, int count, int ports, float[] sum) {
    for (int n = 0; n < 2 * count; n += 2) {
      int first = firstPort(n / 4, ports);
      float[] h = channels[first];
      sum[n] += y[n] * h[n] + y[n + 1] * h[n + 1];
      sum[n + 1] += y[n + 1] * h[n] - y[n] * h[n + 1];
      if (ports > 1) {
        float[] g = channels[first + ports / 2];
        int other = n ^ 2;
        float sign = other > n ? 1 : -1;
        sum[n] += sign * (g[other] * y[other] + g[other + 1] * y[other + 1]);
        sum[n + 1] += sign * (g[other + 1] * y[other] - g[other] * y[other + 1]);
      }
    }
  }

  private static int firstPort(int pair, int ports) {
    return ports == 4 ? pair & 1 : 0;
  }
}
