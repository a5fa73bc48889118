package cazac.io;

import cazac.dsp.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** The formats of a single file. Its content decides, and its name only where that is silent. */
enum Format {
  WAV,
  NUMPY,
  MATLAB,
  SDRANGEL,
  META_SINK,
  SIGMF_ARCHIVE,
  TEXT,
  RAW;

  private static final int START_BYTES = 1024;

  /**
   * Takes nothing from the source.
   *
   * @param typed whether the user has given a type for raw samples
   */
  static Format of(Source source, boolean typed) throws IOException {
    byte[] start = source.peek(START_BYTES);
    String latin = new String(start, StandardCharsets.ISO_8859_1);
    if (Wav.begins(start)) {
      return WAV;
    } else if (Npy.begins(start)) {
      return NUMPY;
    } else if (Mat.begins(start)) {
      return MATLAB;
    } else if (Sdriq.begins(start)) {
      return SDRANGEL;
    } else if (MetaHeader.begins(start)) {
      return META_SINK;
    } else if (latin.startsWith("ustar", 257) || Sigmf.isArchive(source.name())) {
      return SIGMF_ARCHIVE;
    } else if (TextSamples.beginsWithRows(start)) {
      return TEXT;
    } else if (latin.startsWith("\u0089HDF\r\n")) {
      throw new BadInputException(
          source.name()
              + " is an HDF5 file: save the samples with numpy.save, or with save('NAME.mat', '-v7')");
    } else if (typed || SampleFiles.byExtension(source.name()).isPresent()) {
      return RAW;
    } else if (Texts.isZip(start)) {
      throw new BadInputException(
          source.name()
              + " is a workbook or an archive: save it as CSV, or unpack it, as with unzip for an .npz");
    }
    return source.hasExtension("wav|rf64")
        ? WAV
        : source.hasExtension("npy")
            ? NUMPY
            : source.hasExtension("mat")
                ? MATLAB
                : source.hasExtension("sdriq")
                    ? SDRANGEL
                    : source.hasExtension("csv|tsv|txt|json") || TextSamples.begins(start)
                        ? TEXT
                        : RAW;
  }
}
