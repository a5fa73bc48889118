package cazac.io;

import cazac.lte.rrc.internal.SibReader;
import cazac.lte.rrc.internal.SibWriter;
import java.util.HexFormat;

/**
 * A target for Jazzer. Any bytes read as system information or as nothing, and what is read can be
 * written, and then reads the same.
 */
public final class SibFuzz {
  private SibFuzz() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    String hex = HexFormat.of().formatHex(bytes);
    SibReader.firstBlock(bytes);
    SibReader.sib1(bytes)
        .ifPresent(sib -> same(hex, sib, SibReader.sib1(SibWriter.sib1(sib)).orElseThrow()));
    SibReader.sib2(bytes)
        .ifPresent(sib -> same(hex, sib, SibReader.sib2(SibWriter.sib2(sib)).orElseThrow()));
  }

  private static void same(String hex, Record read, Record again) {
    if (!withoutHex(read).equals(withoutHex(again))) {
      throw new AssertionError(hex + " reads as " + read + ", and once written as " + again);
    }
  }

  private static String withoutHex(Record sib) {
    return sib.toString().replaceFirst("hex=\\w*", "");
  }
}
