package cazac.io;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;

/**
 * Writes LTE's broadcast messages into a pcap file, each as a GSMTAP packet in UDP and IPv4, which
 * Wireshark reads with no settings. The file takes the place of the old one on {@link #commit}.
 */
public final class GsmtapOutput implements Closeable {
  /** A packet's UDP source port is this plus its cell's PCI, for which GSMTAP has no field. */
  public static final int FIRST_SOURCE_PORT = 10000;

  /** The channels, with their subtypes in Osmocom's gsmtap.h. */
  public enum Channel {
    BCCH_BCH(4),
    BCCH_DL_SCH(5);

    private final int subtype;

    Channel(int subtype) {
      this.subtype = subtype;
    }
  }

  // GSMTAP's port at IANA, and its GSMTAP_TYPE_LTE_RRC.
  private static final int GSMTAP_PORT = 4729;
  private static final int LTE_RRC = 13;

  // The pcap format's magic number for microseconds, and its LINKTYPE_RAW.
  private static final int MAGIC = 0xa1b2c3d4;
  private static final int RAW_IP = 101;

  private static final int LOOPBACK = 0x7f000001;
  private static final int UDP = 17;

  // The sizes of the headers.
  private static final int FILE_BYTES = 24;
  private static final int RECORD_BYTES = 16;
  private static final int IP_BYTES = 20;
  private static final int UDP_BYTES = 8;
  private static final int GSMTAP_BYTES = 16;

  private final OutputFile file;
  private boolean headed;

  public GsmtapOutput(Path path) {
    file = OutputFile.open(path);
  }

  /** Writes a message, whose time counts from the start of the input. */
  public void write(double timeS, int pci, int sfn, int subframe, Channel channel, byte[] message)
      throws IOException {
    head();
    int length = IP_BYTES + UDP_BYTES + GSMTAP_BYTES + message.length;
    long micros = Math.round(1e6 * timeS);
    ByteBuffer out = ByteBuffer.allocate(RECORD_BYTES + length);
    out.putInt((int) (micros / 1_000_000)).putInt((int) (micros % 1_000_000));
    out.putInt(length).putInt(length);
    out.put(ipHeader(length));
    out.putShort((short) (FIRST_SOURCE_PORT + pci)).putShort((short) GSMTAP_PORT);
    out.putShort((short) (length - IP_BYTES)).putShort((short) 0);
    // Version 2, and no time slot, ARFCN, level or SNR.
    out.put((byte) 2).put((byte) (GSMTAP_BYTES / 4)).put((byte) LTE_RRC).put(new byte[5]);
    out.putInt(sfn).put((byte) channel.subtype).put((byte) 0).put((byte) subframe).put((byte) 0);
    out.put(message);
    file.write(out.array(), out.position());
  }

  public void commit() throws IOException {
    head();
    file.commit();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  // Version 2.4, no time zone, and packets of up to 65535 bytes.
  private void head() throws IOException {
    if (!headed) {
      headed = true;
      ByteBuffer out = ByteBuffer.allocate(FILE_BYTES);
      out.putInt(MAGIC).putShort((short) 2).putShort((short) 4).putLong(0);
      out.putInt(0xffff).putInt(RAW_IP);
      file.write(out.array(), FILE_BYTES);
    }
  }

  // RFC 791: version 4 with five words, no fragments, and a time to live of 64.
  private static byte[] ipHeader(int length) {
    ByteBuffer out = ByteBuffer.allocate(IP_BYTES);
    out.putShort((short) 0x4500).putShort((short) length).putInt(0);
    out.put((byte) 64).put((byte) UDP).putShort((short) 0).putInt(LOOPBACK).putInt(LOOPBACK);
    int sum = 0;
    for (int n = 0; n < IP_BYTES; n += 2) {
      sum += Short.toUnsignedInt(out.getShort(n));
      sum = (sum & 0xffff) + (sum >> 16);
    }
    return out.putShort(10, (short) ~sum).array();
  }
}
