package cazac.sounding.internal;

/** The subcarriers of the symbol that a reader has transformed last. */
@FunctionalInterface
public interface Spectrum {
  /** Writes {@code count} of them, {@code spacing} apart. Number 0 is the first from the centre. */
  void pick(int first, int count, int spacing, float[] out);
}
