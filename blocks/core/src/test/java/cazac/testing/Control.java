package cazac.testing;

import cazac.block.Feed;
import cazac.block.Source;
import cazac.channel.ChannelModel;
import cazac.lte.control.ControlCell;
import cazac.lte.control.ControlDetector;
import cazac.lte.control.ControlWriter;
import cazac.lte.uplink.BurstSource;
import java.util.List;
import java.util.SplittableRandom;

/** Sends and receives the users of a control cell. */
public final class Control {
  private Control() {}

  public static float[] send(ControlCell cell, ControlCell.User user, int payload, int subframes) {
    Source source =
        new BurstSource<>(
            cell.carrier(),
            new ControlWriter(cell),
            Feed.always(new ControlWriter.Word(user, payload, -15)),
            0);
    return Rig.take(source, 1920 * subframes);
  }

  public static ChannelModel channelModel(int subframes, int antennas, long seed) {
    return new ChannelModel(1.92e6, 1920 * subframes, antennas, new SplittableRandom(seed));
  }

  public static List<ControlDetector.Reception> detect(
      ControlCell cell,
      List<ControlCell.User> users,
      List<ControlCell.User> interferers,
      double maxDelayUs,
      double falseAlarm,
      ChannelModel channelModel) {
    ControlDetector.Watch watch =
        new ControlDetector.Watch(
            users, interferers, channelModel.streams().length, maxDelayUs, falseAlarm);
    return Rig.<ControlDetector.Reception>run(
            listener -> new ControlDetector(cell, watch, 0, listener), 1001, channelModel.streams())
        .events;
  }
}
