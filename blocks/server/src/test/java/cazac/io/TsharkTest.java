package cazac.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import cazac.lte.CyclicPrefix;
import cazac.lte.Numerology;
import cazac.lte.rrc.Sib1;
import cazac.lte.rrc.Sib2;
import cazac.lte.rrc.internal.SibReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Gives random bits to our reader and to Wireshark's. Those that Wireshark finds well formed hold
 * optional fields and extensions that our source never sends, and must read the same.
 */
class TsharkTest {
  private static final int MESSAGES = 4000;

  @TempDir Path folder;

  @Test
  void sib1ReadsAsInWireshark() throws IOException, InterruptedException {
    compare(
        "01.....0.1",
        "MCC_MNC_Digit<10 trackingAreaCode cellIdentity cellBarred freqBandIndicator subframeAssignment<7"
            + " si_Periodicity<7 si_WindowLength<7 systemInfoValueTag specialSubframePatterns<9",
        bytes -> SibReader.sib1(bytes).map(TsharkTest::fields));
  }

  @Test
  void sib2ReadsAsInWireshark() throws IOException, InterruptedException {
    compare(
        "00000000000000",
        "prach_ConfigIndex rootSequenceIndex<838 zeroCorrelationZoneConfig highSpeedFlag prach_FreqOffset<95"
            + " groupHoppingEnabled sequenceHoppingEnabled groupAssignmentPUSCH<30 cyclicShift"
            + " deltaPUCCH_Shift<3 nRB_CQI<99 nCS_AN n1PUCCH_AN srs_BandwidthConfig srs_SubframeConfig"
            + " ackNackSRS_SimultaneousTransmission srs_MaxUpPts ul_CyclicPrefixLength"
            + " ul_CarrierFreq ul_Bandwidth<6",
        bytes -> SibReader.sib2(bytes).map(TsharkTest::fields));
  }

  private void compare(
      String header, String fields, Function<byte[], Optional<List<Object>>> reader)
      throws IOException, InterruptedException {
    SplittableRandom random = new SplittableRandom(1);
    List<byte[]> messages = Stream.generate(() -> message(header, random)).limit(MESSAGES).toList();
    List<String> lines = tshark(messages, fields);
    assertThat(lines).hasSize(MESSAGES);
    int compared = 0;
    for (int n = 0; n < MESSAGES; n++) {
      // A line starts with Wireshark's complaints.
      if (lines.get(n).startsWith(";") && inRange(lines.get(n), fields)) {
        List<String> theirs =
            List.of(lines.get(n).replace("True", "1").replace("False", "0").split(";", -1));
        List<Object> ours = reader.apply(messages.get(n)).orElse(List.of());
        String hex = HexFormat.of().formatHex(messages.get(n));
        assertThat(ours).as(hex).hasSize(theirs.size() - 1);
        for (int field = 0; field < ours.size(); field++) {
          // Extensions may repeat a field's name, and Wireshark then lists their values too.
          assertThat(theirs.get(field + 1) + ",")
              .as("%s of %s", fields.split(" ", -1)[field], hex)
              .matches(text(ours.get(field)) + ",.*");
        }
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(MESSAGES / 20);
  }

  // The header's dots, and the bits after it, are random.
  // They are mostly zeros, so that most values are in range and most lists are short.
  private static byte[] message(String header, SplittableRandom random) {
    byte[] bytes = new byte[277];
    for (int n = 0; n < 8 * bytes.length; n++) {
      boolean one =
          (n < header.length() && header.charAt(n) != '.')
              ? header.charAt(n) == '1'
              : random.nextInt(5) == 0;
      bytes[n / 8] |= (byte) (one ? 0x80 >> (n % 8) : 0);
    }
    return bytes;
  }

  private List<String> tshark(List<byte[]> messages, String fields)
      throws IOException, InterruptedException {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(":", -1))
            .anyMatch(place -> Files.isExecutable(Path.of(place, "tshark"))),
        "tshark is not installed");
    Path pcap = folder.resolve("random.pcap");
    try (GsmtapOutput output = new GsmtapOutput(pcap)) {
      for (byte[] message : messages) {
        output.write(0, 1, 0, 5, GsmtapOutput.Channel.BCCH_DL_SCH, message);
      }
      output.commit();
    }
    List<String> command = new ArrayList<>(List.of("tshark", "-n", "-r", pcap.toString()));
    command.addAll(List.of("-T", "fields", "-E", "separator=;", "-e", "_ws.expert.severity"));
    for (String field : fields.split(" ", -1)) {
      command.addAll(List.of("-e", "lte-rrc." + field.split("<", -1)[0]));
    }
    Path errors = folder.resolve("errors");
    Process process = new ProcessBuilder(command).redirectError(errors.toFile()).start();
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(Files.readString(errors)).isZero();
    return out.lines().toList();
  }

  // Wireshark takes values that their types do not allow, so a field's name may end in its limit.
  private static boolean inRange(String line, String fields) {
    String[] names = fields.split(" ", -1);
    String[] values = line.split(";", -1);
    for (int n = 0; n < names.length; n++) {
      String[] parts = names[n].split("<", -1);
      if (parts.length > 1
          && Stream.of(values[n + 1].split(",", -1))
              .anyMatch(
                  value ->
                      !value.isEmpty() && Integer.parseInt(value) >= Integer.parseInt(parts[1]))) {
        return false;
      }
    }
    return true;
  }

  private static String commas(String digits) {
    return String.join(",", digits.split("", 0));
  }

  // As patterns: a repeated MCC may be left out, and special subframes 7 and 9 may be extensions.
  private static List<Object> fields(Sib1 sib) {
    List<String> digits = new ArrayList<>();
    String mcc = "";
    for (String plmn : sib.plmns()) {
      String repeats = plmn.startsWith(mcc + "-") ? "?" : "";
      mcc = plmn.substring(0, 3);
      digits.add("(" + commas(mcc) + ",)" + repeats + commas(plmn.substring(4)));
    }
    return List.of(
        digits,
        "%04x".formatted(sib.tac()),
        "%07x0".formatted(sib.cellIdentity()),
        !sib.barred(),
        sib.band(),
        sib.tdd().map(tdd -> "" + tdd.config()).orElse(""),
        sib.schedule().periodFrames().stream()
            .map(frames -> Integer.numberOfTrailingZeros(frames / 8))
            .toList(),
        List.of(1, 2, 5, 10, 15, 20, 40).indexOf(sib.schedule().windowMs()),
        sib.schedule().valueTag(),
        sib.tdd()
            .map(
                tdd ->
                    tdd.specialSubframe() % 2 == 1 && tdd.specialSubframe() > 5
                        ? "."
                        : "" + tdd.specialSubframe())
            .orElse(""));
  }

  private static List<Object> fields(Sib2 sib) {
    return List.of(
        sib.prach().configIndex(),
        sib.prach().rootSequenceIndex(),
        sib.prach().zeroCorrelationZone(),
        sib.prach().highSpeed(),
        sib.prach().freqOffset(),
        sib.dmrs().groupHopping(),
        sib.dmrs().sequenceHopping(),
        sib.dmrs().groupAssignment(),
        sib.dmrs().cyclicShift(),
        sib.pucch().deltaShift() - 1,
        sib.pucch().nRbCqi(),
        sib.pucch().nCsAn(),
        sib.pucch().n1PucchAn(),
        sib.srs().map(Sib2.Srs::bandwidthConfig).stream().toList(),
        sib.srs().map(Sib2.Srs::subframeConfig).stream().toList(),
        sib.srs().map(Sib2.Srs::simultaneousAck).stream().toList(),
        sib.srs().filter(Sib2.Srs::maxUpPts).isPresent() ? "0" : "",
        sib.uplinkCp() == CyclicPrefix.EXTENDED,
        sib.uplinkEarfcn().stream().boxed().toList(),
        sib.uplinkPrbs().stream().mapToObj(Numerology.BANDWIDTHS::indexOf).toList());
  }

  private static String text(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(TsharkTest::text).collect(Collectors.joining(","));
    }
    return value instanceof Boolean flag ? (flag ? "1" : "0") : value.toString();
  }
}
