package cazac.io;

import cazac.dsp.BadInputException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Optional;

/** What reading and writing sample files have in common. */
public final class SampleFiles {
  /** The name of standard input or output. */
  public static final String STANDARD_STREAM = "-";

  private SampleFiles() {}

  /** The type that the user gave, else the one that the file's extension names. */
  public static SampleType type(String file, Optional<SampleType> given) {
    return given
        .or(() -> byExtension(file))
        .orElseThrow(
            () ->
                new BadInputException(
                    "the sample type of "
                        + (file.equals(STANDARD_STREAM) ? "the standard stream" : file)
                        + " is unknown: give --sample-type cf32, cs16, cs8 or cu8"));
  }

  public static Optional<SampleType> byExtension(String file) {
    int dot = file.lastIndexOf('.');
    return dot < 0 ? Optional.empty() : SampleType.named(file.substring(dot + 1));
  }

  /** An I/O error's cause, in words. */
  public static String reason(IOException error) {
    if (error instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (error instanceof AccessDeniedException) {
      return "permission denied";
    }
    return error instanceof FileSystemException failure && failure.getReason() != null
        ? failure.getReason()
        : error.getMessage();
  }
}
