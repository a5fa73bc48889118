package cazac.nr.pucch;

import cazac.block.Feed;
import cazac.block.Source;
import cazac.block.Synchronisation;
import cazac.channel.ChannelModel;
import cazac.channel.Fading;
import cazac.nr.pucch.PucchDetector.Reception;
import cazac.nr.uplink.NrCarrier;
import cazac.testing.Rig;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SplittableRandom;

/** What the antennas receive of the users of one block, whose payloads change in every slot. */
final class Cell {
  static final double CENTRE_HZ = 3500.01e6;
  static final int HOPPING_ID = 777;
  static final double LEVEL_DB = -30;

  final NrPucch pucch;
  private final ChannelModel channel;

  Cell(NrPucch pucch, int subframes, int antennas, long seed) {
    this.pucch = pucch;
    double rateHz = pucch.carrier().rateHz();
    channel =
        new ChannelModel(
                rateHz, (int) (subframes * rateHz / 1000), antennas, new SplittableRandom(seed))
            .noise(LEVEL_DB, 12 * pucch.carrier().subcarrierHz());
  }

  /** At the end of the slot, on a carrier of 6 resource blocks. */
  static NrPucch pucch(int scsKhz, int symbols, boolean hops) {
    return new NrPucch(
        NrCarrier.standard(6, scsKhz),
        symbols <= 2 ? 0 : 1,
        HOPPING_ID,
        true,
        1,
        hops ? OptionalInt.of(5) : OptionalInt.empty(),
        14 - symbols,
        symbols,
        OptionalDouble.of(CENTRE_HZ));
  }

  static NrPucch changed(NrPucch from, NrCarrier carrier) {
    return changed(from, carrier, from.centreHz());
  }

  static NrPucch changed(NrPucch from, OptionalDouble centreHz) {
    return changed(from, from.carrier(), centreHz);
  }

  static NrPucch changed(NrPucch from, NrCarrier carrier, OptionalDouble centreHz) {
    return new NrPucch(
        carrier,
        from.format(),
        from.hoppingId(),
        from.groupHopping(),
        from.startPrb(),
        from.secondHopPrb(),
        from.startSymbol(),
        from.symbols(),
        centreHz);
  }

  static int payload(PucchUser user, long slot) {
    return new SplittableRandom(1000 * slot + 12L * user.occ() + user.cyclicShift())
        .nextInt(user.payloads());
  }

  static boolean isRight(Reception event) {
    return event.user().payload(event.ack(), event.sr()) == payload(event.user(), event.slot());
  }

  /** Adds a user. The delay is in cyclic shifts. */
  Cell add(PucchUser user, double snrDb, double delay) {
    return add(user, snrDb, delay, Fading.NONE);
  }

  Cell add(PucchUser user, double snrDb, double delay, Fading fading) {
    double delaySamples = 1e-6 * delay * pucch.shiftUs() * pucch.carrier().rateHz();
    channel.add(Rig.take(source(pucch, user), channel.length()), snrDb, delaySamples, 0, fading);
    return this;
  }

  static Source source(NrPucch pucch, PucchUser user) {
    double slotsPerSample = 1000 * pucch.carrier().slots() / pucch.carrier().rateHz();
    Feed<PucchSource.Transmission> feed =
        sample -> {
          int payload = payload(user, (long) (sample * slotsPerSample + 0.01));
          return Optional.of(
              new PucchSource.Transmission(user, user.ack(payload), user.sr(payload), LEVEL_DB));
        };
    return new PucchSource(pucch, feed, 0);
  }

  Rig<Reception> detect(List<PucchUser> users, double falseAlarm) {
    return detect(pucch, watch(users, falseAlarm), Synchronisation.NONE, 1 << 16);
  }

  Rig<Reception> detect(NrPucch expected, PucchUser user, Synchronisation sync, int chunk) {
    return detect(expected, watch(List.of(user), 1e-3), sync, chunk);
  }

  private Rig<Reception> detect(
      NrPucch expected, PucchWatch watch, Synchronisation sync, int chunk) {
    return Rig.run(
        listener -> new PucchDetector(expected, watch, sync, 0, listener),
        chunk,
        channel.streams());
  }

  private PucchWatch watch(List<PucchUser> users, double falseAlarm) {
    return new PucchWatch(users, channel.streams().length, OptionalDouble.empty(), falseAlarm);
  }
}
