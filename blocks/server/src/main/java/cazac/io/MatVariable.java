package cazac.io;

import cazac.dsp.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.InflaterInputStream;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5Reader;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sources;

/**
 * A numeric vector or matrix in a MAT-file of level 5. The library allocates whatever a header asks
 * for, so the headers are checked here, and it gets only the variables that are wanted.
 */
record MatVariable(
    String name, int rows, int columns, boolean complex, int matlabClass, ByteBuffer element) {
  static final int FILE_HEADER_BYTES = 128;

  private static final int TAG_BYTES = 8;
  private static final int MAX_HEADER_BYTES = 512;
  private static final int MI_COMPRESSED = 15;
  private static final int COMPLEX_FLAG = 0x800;
  private static final int MAX_DEFLATE_RATIO = 1032;
  private static final int DOUBLE_CLASS = 6;

  // By class, from double to uint64. Integers of 64 bits are not scaled.
  private static final List<SampleType> TYPES =
      List.of(
          SampleType.CF64,
          SampleType.CF32,
          SampleType.CS8,
          SampleType.CU8,
          SampleType.CS16,
          SampleType.CU16,
          SampleType.CS32,
          SampleType.CU32,
          SampleType.CF64,
          SampleType.CF64);

  /** The buffer has the file's byte order. A damaged file gives a runtime exception. */
  static List<MatVariable> list(ByteBuffer file) throws IOException {
    List<MatVariable> variables = new ArrayList<>();
    for (int at = FILE_HEADER_BYTES; at <= file.limit() - TAG_BYTES; ) {
      int bytes = Math.toIntExact(TAG_BYTES + Integer.toUnsignedLong(file.getInt(at + 4)));
      describe(file.slice(at, bytes).order(file.order())).ifPresent(variables::add);
      at += bytes;
    }
    return variables;
  }

  long elements() {
    return (long) rows * columns;
  }

  /** Loads its values, which may take this many bytes. */
  NumberArray load(String shown, ByteBuffer file, long maxBytes) throws IOException {
    SampleType type = TYPES.get(matlabClass - DOUBLE_CLASS);
    long partBytes = elements() * type.bytes() / 2;
    if (elements() > maxBytes / type.bytes()) {
      throw new BadInputException(
          "%s has %d elements, and at most %d of its type are loaded: save it as raw samples"
              .formatted(shown, elements(), maxBytes / type.bytes()));
    }
    BufferAllocator limited =
        new BufferAllocator() {
          @Override
          public ByteBuffer allocate(int bytes) {
            if (bytes > partBytes || bytes / MAX_DEFLATE_RATIO > element.limit()) {
              throw new IllegalArgumentException("more values than the variable can hold");
            }
            return ByteBuffer.allocate(bytes);
          }

          @Override
          public void release(ByteBuffer buffer) {}
        };
    byte[] header = new byte[FILE_HEADER_BYTES];
    file.get(FILE_HEADER_BYTES - 4, header, FILE_HEADER_BYTES - 4, 4);
    ByteBuffer.wrap(header).put("MATLAB 5.0 MAT-file".getBytes(StandardCharsets.US_ASCII));
    InputStream alone = new SequenceInputStream(new ByteArrayInputStream(header), stream(element));
    Matrix matrix = new Reader(alone, limited).readMat().getMatrix(0);
    int last = (int) elements() - 1;
    // This fails here, and not in the middle of a run, if values are missing.
    double unused = matrix.getDouble(last) + (complex ? matrix.getImaginaryDouble(last) : 0);
    return new NumberArray(
        shown,
        rows,
        columns,
        (row, column) -> matrix.getDouble(column * rows + row),
        complex
            ? Optional.of((row, column) -> matrix.getImaginaryDouble(column * rows + row))
            : Optional.empty(),
        type);
  }

  private static final class Reader extends Mat5Reader {
    Reader(InputStream in, BufferAllocator allocator) {
      super(Sources.wrapInputStream(in));
      bufferAllocator = allocator;
    }
  }

  private static Optional<MatVariable> describe(ByteBuffer element) throws IOException {
    boolean compressed = element.getInt(0) == MI_COMPRESSED;
    ByteBuffer head;
    try (InputStream in =
        compressed
            ? new InflaterInputStream(stream(element.slice(TAG_BYTES, element.limit() - TAG_BYTES)))
            : stream(element)) {
      head = ByteBuffer.wrap(in.readNBytes(MAX_HEADER_BYTES)).order(element.order());
    }
    if (head.limit() <= TAG_BYTES) {
      return Optional.empty();
    }
    int flags = field(head.position(TAG_BYTES)).getInt();
    int matlabClass = flags & 0xff;
    if (matlabClass < DOUBLE_CLASS || matlabClass >= DOUBLE_CLASS + TYPES.size()) {
      return Optional.empty();
    }
    ByteBuffer sides = field(head);
    String name = StandardCharsets.ISO_8859_1.decode(field(head)).toString();
    // MATLAB keeps the data of objects in a last variable without a name.
    return sides.limit() != 2 * Integer.BYTES
            || sides.getInt(0) < 1
            || sides.getInt(4) < 1
            || name.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new MatVariable(
                name,
                sides.getInt(0),
                sides.getInt(4),
                (flags & COMPLEX_FLAG) != 0,
                matlabClass,
                element));
  }

  // A field of up to four bytes may share eight with its type and length.
  private static ByteBuffer field(ByteBuffer head) {
    ByteOrder order = head.order();
    int packed = head.getInt() >>> 16;
    int bytes = packed > 0 ? packed : head.getInt();
    ByteBuffer body = head.slice(head.position(), bytes).order(order);
    head.position((head.position() + bytes + TAG_BYTES - 1) / TAG_BYTES * TAG_BYTES);
    return body;
  }

  private static InputStream stream(ByteBuffer buffer) {
    ByteBuffer rest = buffer.duplicate();
    return new InputStream() {
      @Override
      public int read() {
        return rest.hasRemaining() ? rest.get() & 0xff : -1;
      }

      @Override
      public int read(byte[] bytes, int offset, int count) {
        int step = Math.min(count, rest.remaining());
        rest.get(bytes, offset, step);
        return step == 0 && count > 0 ? -1 : step;
      }
    };
  }
}
