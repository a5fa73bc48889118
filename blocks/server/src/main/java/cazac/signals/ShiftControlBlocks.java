package cazac.signals;

import cazac.block.Detector;
import cazac.block.Feed;
import cazac.block.Listener;
import cazac.block.Source;
import cazac.block.Synchronisation;
import cazac.catalogue.Shape;
import cazac.catalogue.SourceType;
import cazac.design.control.ShiftControl;
import cazac.design.control.ShiftControl.Payload;
import cazac.dsp.BadInputException;
import cazac.dsp.Iq;
import cazac.lte.control.Bits;
import cazac.lte.control.ControlCell;
import cazac.lte.control.ControlDetector;
import cazac.lte.control.ControlWriter;
import cazac.lte.control.MultiuserWriter;
import cazac.lte.uplink.BurstSource;
import cazac.v1.ControlBits;
import cazac.v1.HopInterval;
import cazac.v1.ShiftChannel;
import cazac.v1.ShiftControlDetector;
import cazac.v1.ShiftControlEvent;
import cazac.v1.ShiftControlSource;
import cazac.v1.ShiftPayloads;
import cazac.v1.UplinkCarrier;
import com.google.protobuf.Message;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The catalogue's types for {@code shift-control}. */
final class ShiftControlBlocks {
  private static final double CENTRED_DELAY_US = 2.7;

  private ShiftControlBlocks() {}

  static final class Sender extends SourceType<ShiftControlSource> {
    Sender() {
      super(ShiftControlSource.getDefaultInstance());
    }

    @Override
    protected Shape check(ShiftControlSource config) {
      checkEachOnce("users", config.getUsersList());
      checkEachOnce("ack_users, cqi_users and ack_cqi_users", listed(config.getPayloads()));
      words(config);
      return new Shape(Uplinks.carrier(config.getCarrier()).rateHz(), 1);
    }

    @Override
    protected Source create(
        ShiftControlSource config, long firstSample, Feed<ShiftControlSource> feed) {
      ControlCell cell = cell(config.getCarrier(), config.getChannel());
      return new BurstSource<>(
          cell.carrier(), new MultiuserWriter(cell), feed.converting(Sender::words), firstSample);
    }

    private static List<ControlWriter.Word> words(ShiftControlSource config) {
      List<Integer> users =
          config.getUsersCount() > 0 ? config.getUsersList() : List.of(config.getUser());
      List<Payload> payloads =
          users.stream()
              .map(user -> payload(config.getChannel(), config.getPayloads(), user))
              .toList();
      Iterator<String> acks =
          shares(
              "ack", config.getBits().getAck(), payloads.stream().map(Payload::ackBits).toList());
      Iterator<String> cqis =
          shares(
              "cqi", config.getBits().getCqi(), payloads.stream().map(Payload::cqiBits).toList());
      List<ControlWriter.Word> words = new ArrayList<>();
      for (int user : users) {
        ShiftControl design =
            design(config.getCarrier(), config.getChannel(), config.getPayloads(), user);
        ControlBits bits = ControlBits.newBuilder().setAck(acks.next()).setCqi(cqis.next()).build();
        words.add(
            new ControlWriter.Word(
                design.user(user),
                ControlBlocks.payload(bits, design.payload().cqiBits(), design.payload().ackBits()),
                config.getSending().getLevel() - Iq.decibels(users.size())));
      }
      return words;
    }

    // Cuts a string of bits into each user's part. All parts of an empty one are empty.
    private static Iterator<String> shares(String name, String text, List<Integer> sizes) {
      String bits = Bits.plain(text);
      int total = sizes.stream().mapToInt(Integer::intValue).sum();
      if (sizes.size() > 1 && !bits.isEmpty() && bits.length() != total) {
        throw new BadInputException(
            "with these users, %s must be a string of %d bits, in parts of %s, got '%s'"
                .formatted(name, total, sizes, text));
      }
      List<String> parts = new ArrayList<>();
      int start = 0;
      for (int size : sizes) {
        parts.add(bits.isEmpty() || sizes.size() == 1 ? text : bits.substring(start, start + size));
        start += size;
      }
      return parts.iterator();
    }
  }

  static final class Receiver extends UplinkDetectorType<ShiftControlDetector> {
    Receiver() {
      super(ShiftControlDetector.getDefaultInstance());
    }

    @Override
    void checkSignal(ShiftControlDetector config) {
      checkEachOnce("ack_users, cqi_users and ack_cqi_users", listed(config.getPayloads()));
      config.getBlocksList().forEach(cell(config.getCarrier(), config.getChannel())::check);
    }

    @Override
    Detector create(
        ShiftControlDetector config,
        Synchronisation sync,
        long firstSample,
        Listener<Message> listener) {
      List<ControlCell.User> users = new ArrayList<>();
      List<ControlCell.User> otherPayloads = new ArrayList<>();
      for (int id :
          config.getBlocksList().stream()
              .distinct()
              .flatMapToInt(
                  block ->
                      IntStream.range(ShiftControl.USERS * block, ShiftControl.USERS * (block + 1)))
              .toArray()) {
        ShiftControl design =
            design(config.getCarrier(), config.getChannel(), config.getPayloads(), id);
        ControlCell.User user = design.user(id);
        users.add(user);
        otherPayloads.addAll(design.otherPayloads(List.of(user)));
      }
      return new ControlDetector(
          cell(config.getCarrier(), config.getChannel()),
          ControlBlocks.watch(config.getWatch(), users, List.of(), otherPayloads, CENTRED_DELAY_US),
          sync,
          firstSample,
          listener.converting(
              event ->
                  message(event, payload(config.getChannel(), config.getPayloads(), event.id()))));
    }

    private static Message message(ControlDetector.Reception event, Payload payload) {
      ShiftControlEvent.Builder message =
          ShiftControlEvent.newBuilder()
              .setSample(event.sample())
              .setSubframe(event.subframe())
              .setUser(event.id())
              .setDelayUs(event.delayUs())
              .setSnrDb(event.snrDb());
      ControlBlocks.split(
          event.payload(), payload.cqiBits(), payload.ackBits(), message::setCqi, message::setAck);
      return message.build();
    }
  }

  /** What a user sends: the payload of the list that names it, or else the channel's. */
  static Payload payload(ShiftChannel channel, ShiftPayloads lists, int user) {
    if (lists.getAckUsersList().contains(user)) {
      return Payload.ACK;
    }
    if (lists.getCqiUsersList().contains(user)) {
      return Payload.CQI;
    }
    return lists.getAckCqiUsersList().contains(user)
        ? Payload.ACK_CQI
        : Enums.toCore(channel.getPayload(), Payload.class);
  }

  // The same for every user.
  private static ControlCell cell(UplinkCarrier carrier, ShiftChannel channel) {
    return design(carrier, channel, ShiftPayloads.getDefaultInstance(), 0).cell();
  }

  private static ShiftControl design(
      UplinkCarrier carrier, ShiftChannel channel, ShiftPayloads lists, int user) {
    Payload payload = payload(channel, lists, user);
    double offsetDb =
        switch (payload) {
          case ACK -> channel.getAckOffset();
          case CQI -> channel.getCqiOffset();
          case ACK_CQI -> channel.getAckCqiOffset();
        };
    return new ShiftControl(
        Uplinks.carrier(carrier),
        channel.getCellId(),
        Enums.toCore(channel.getBase(), ShiftControl.Base.class),
        Enums.toCore(channel.getHopping(), ShiftControl.Hopping.class),
        channel.getStep(),
        channel.getHopInterval() == HopInterval.HOP_INTERVAL_SLOT,
        payload,
        offsetDb);
  }

  private static List<Integer> listed(ShiftPayloads lists) {
    return Stream.of(lists.getAckUsersList(), lists.getCqiUsersList(), lists.getAckCqiUsersList())
        .flatMap(List::stream)
        .toList();
  }

  private static void checkEachOnce(String name, List<Integer> users) {
    if (Set.copyOf(users).size() < users.size()) {
      throw new BadInputException(name + " must name each user once, got " + users);
    }
  }
}
