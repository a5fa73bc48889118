package cazac.preamble.internal;

/**
 * A preamble in one occasion.
 *
 * @param root its physical root
 * @param delay in samples of the sequence
 * @param snr on its subcarriers
 * @param offset its frequency offset in subcarriers
 */
public record Detection(int root, int preamble, double delay, double snr, double offset) {}
