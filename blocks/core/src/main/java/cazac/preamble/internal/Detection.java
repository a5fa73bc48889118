package cazac.preamble.internal;

/**
 * A preamble in one occasion.
 *
 * @param root its physical root
 * @param delay in samples of the sequence
 * @param snr on its subcarriers
 * @param offset its frequency offset in subcarriers
 * @param power in a unit that serves only to compare the occasions of one receiver
 */
public record Detection(
    int root, int preamble, double delay, double snr, double offset, double power) {}
