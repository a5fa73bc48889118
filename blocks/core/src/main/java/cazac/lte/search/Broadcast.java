package cazac.lte.search;

import cazac.lte.rrc.SiMessage;
import cazac.lte.rrc.Sib1;
import cazac.lte.rrc.Sib2;
import cazac.lte.rrc.internal.SibReader;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What is known of a cell's system information.
 *
 * @param messages the latest of each, by the number of its first block and in that order
 */
record Broadcast(Optional<Sib1> sib1, Optional<Sib2> sib2, Map<Integer, SiMessage> messages) {
  static final Broadcast UNKNOWN = new Broadcast(Optional.empty(), Optional.empty(), Map.of());

  /** With one more message, unless that says nothing new. */
  Broadcast with(SiMessage message) {
    byte[] bytes = HexFormat.of().parseHex(message.hex());
    int block = SibReader.firstBlock(bytes);
    SiMessage known = messages.get(block);
    if (known != null && unpadded(known).equals(unpadded(message))) {
      return this;
    }
    Map<Integer, SiMessage> all = new TreeMap<>(messages);
    all.put(block, message);
    return new Broadcast(
        SibReader.sib1(bytes).or(this::sib1),
        SibReader.sib2(bytes).or(this::sib2),
        Collections.unmodifiableMap(all));
  }

  /** This, with what only an earlier one knew. */
  Broadcast over(Broadcast earlier) {
    if (messages.isEmpty()) {
      return earlier;
    }
    Map<Integer, SiMessage> all = new TreeMap<>(earlier.messages);
    all.putAll(messages);
    return new Broadcast(
        sib1.or(earlier::sib1), sib2.or(earlier::sib2), Collections.unmodifiableMap(all));
  }

  // Zeros fill the transport block, whose size may change (TS 36.331 8.5).
  private static String unpadded(SiMessage message) {
    return message.hex().replaceFirst("0+$", "");
  }
}
