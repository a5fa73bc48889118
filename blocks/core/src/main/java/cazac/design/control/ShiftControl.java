package cazac.design.control;

import cazac.dsp.Fft;
import cazac.dsp.Iq;
import cazac.lte.CyclicPrefix;
import cazac.lte.control.Codebook;
import cazac.lte.control.ControlCell;
import cazac.lte.control.Spreading;
import cazac.lte.uplink.Carrier;
import cazac.sequence.GoldSequence;
import cazac.sequence.Sequences;
import cazac.sequence.ZadoffChu;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The control channel of ES 2 712 089. User s has block {@code s div 12} and hopping pattern {@code
 * s mod 12} (eq. 8).
 *
 * @param step of the fixed-step rule
 * @param dataOffsetDb the power of the data symbols against the reference symbols
 */
public record ShiftControl(
    Carrier carrier,
    int cellId,
    Base base,
    Hopping hopping,
    int step,
    boolean perSlot,
    Payload payload,
    double dataOffsetDb) {
  public static final int USERS = ControlCell.SHIFTS;

  private static final CyclicPrefix CP = CyclicPrefix.NORMAL;
  private static final int SYMBOLS = 14;
  // All that share no factor with 12.
  private static final List<Integer> ROOTS = List.of(1, 5, 7, 11);

  public enum Base {
    ZADOFF_CHU,
    PN
  }

  public enum Hopping {
    NONE,
    /** The shift grows by a step. */
    STEP,
    /** The users' shifts are shuffled anew each time. */
    RANDOM,
    /** Eq. 5: a pseudo-random pattern plus the user's number. */
    BASE_PATTERN,
    /** Eq. 6: all users run through the cell's own order of the shifts. */
    CELL_PATTERN
  }

  /** The layouts of figs. 6A and 6B. A payload holds the CQI bits and then the ACK bits. */
  @SuppressWarnings("ImmutableEnumChecker") // Nothing changes a codebook.
  public enum Payload {
    ACK(0, 2, 2, 3, 4, 9, 10, 11),
    CQI(8, 0, 1, 5, 8, 12),
    ACK_CQI(8, 2, 1, 5, 8, 12);

    private final int cqiBits;
    private final int ackBits;
    private final List<Integer> data;
    private final Codebook codebook;

    Payload(int cqiBits, int ackBits, Integer... references) {
      this.cqiBits = cqiBits;
      this.ackBits = ackBits;
      data =
          IntStream.range(0, SYMBOLS)
              .boxed()
              .filter(symbol -> !List.of(references).contains(symbol))
              .toList();
      codebook =
          new Codebook(
              cqiBits + ackBits,
              SYMBOLS,
              (bits, symbol, out) -> {
                if (data.contains(symbol)) {
                  Codebook.coded(bits, data.indexOf(symbol), out);
                }
              });
    }

    public int cqiBits() {
      return cqiBits;
    }

    public int ackBits() {
      return ackBits;
    }
  }

  public ControlCell cell() {
    float[] bins;
    if (base == Base.ZADOFF_CHU) {
      bins = new ZadoffChu(USERS, ROOTS.get(cellId % ROOTS.size())).samples();
      Fft.of(USERS).forward(bins, bins);
    } else {
      // Only a flat spectrum keeps the shifts orthogonal, so the PN chips are the subcarriers.
      GoldSequence bits = new GoldSequence(cellId + 1);
      bins = Sequences.qpsk(Stream.generate(() -> 2 * bits.next(2) + 1).limit(USERS).toList());
    }
    return new ControlCell(carrier, CP, Collections.nCopies(10 * SYMBOLS, Iq.normalised(bins)));
  }

  public ControlCell.User user(int user) {
    new ControlCell(carrier, CP, List.of()).check(user / USERS);
    int[] shifts = shifts(user % USERS);
    List<Spreading> bySubframe = Stream.generate(() -> new Spreading(SYMBOLS)).limit(10).toList();
    for (int n = 0; n < 10 * SYMBOLS; n++) {
      double gain = payload.data.contains(n % SYMBOLS) ? Math.sqrt(Iq.powerRatio(dataOffsetDb)) : 1;
      bySubframe
          .get(n / SYMBOLS)
          .set(n % SYMBOLS, shifts[perSlot ? n / CP.symbolsPerSlot() : n], gain, 0, false, false);
    }
    return new ControlCell.User(user, user / USERS, Optional.of(payload.codebook), bySubframe);
  }

  /** The same users with each other kind of payload. */
  public List<ControlCell.User> otherPayloads(List<ControlCell.User> users) {
    return Stream.of(Payload.values())
        .filter(other -> other != payload)
        .map(
            other ->
                new ShiftControl(
                    carrier, cellId, base, hopping, step, perSlot, other, dataOffsetDb))
        .flatMap(design -> users.stream().map(user -> design.user(user.id())))
        .toList();
  }

  // For each interval of a frame.
  private int[] shifts(int pattern) {
    GoldSequence random = new GoldSequence(cellId);
    int[] order = shuffled(random);
    int[] shifts = new int[10 * SYMBOLS];
    for (int n = 0; n < shifts.length; n++) {
      shifts[n] =
          switch (hopping) {
            case NONE -> pattern;
            case STEP -> (pattern + n * step) % USERS;
            case RANDOM -> shuffled(random)[pattern];
            case BASE_PATTERN -> (random.next(16) + pattern) % USERS;
            case CELL_PATTERN -> order[(pattern + n) % USERS];
          };
    }
    return shifts;
  }

  private static int[] shuffled(GoldSequence random) {
    int[] order = new int[USERS];
    for (int n = 0; n < USERS; n++) {
      int other = random.next(16) % (n + 1);
      order[n] = order[other];
      order[other] = n;
    }
    return order;
  }
}
