package org.isoblade.report.drawing;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/**
 * Dots, kept as PNG compresses them: each row is a zero, for no filter, and then red, green and
 * blue bytes. Flat colours compress better unfiltered.
 */
final class Scanlines {
  static final int OPAQUE = 256;

  private static final long SIGNATURE = 0x89504e470d0a1a0aL;
  private static final byte BITS = 8;
  private static final byte TRUE_COLOR = 2;

  /** Lower levels make a chart a fifth larger, and higher ones gain little. */
  private static final int COMPRESSION = 4;

  final int width;
  final int height;
  private final int stride;
  private final byte[] bytes;

  Scanlines(int width, int height) {
    this.width = width;
    this.height = height;
    stride = 1 + 3 * width;
    bytes = new byte[stride * height];
    paint(0, 0, width, 0xffffff, OPAQUE);
    repeat(0, stride, bytes.length);
  }

  /** Lays a colour over the columns from {@code from} up to {@code to} of a row. */
  void paint(int row, int from, int to, int color, int opacity) {
    int start = row * stride + 1 + 3 * from;
    int end = start + 3 * (to - from);
    int blended = opacity == OPAQUE ? Math.min(end, start + 24) : end;
    int clear = OPAQUE - opacity;
    int red = (color >> 16) * opacity + OPAQUE / 2;
    int green = ((color >> 8) & 255) * opacity + OPAQUE / 2;
    int blue = (color & 255) * opacity + OPAQUE / 2;
    for (int at = start; at < blended; at += 3) {
      bytes[at] = (byte) (((bytes[at] & 255) * clear + red) >> 8);
      bytes[at + 1] = (byte) (((bytes[at + 1] & 255) * clear + green) >> 8);
      bytes[at + 2] = (byte) (((bytes[at + 2] & 255) * clear + blue) >> 8);
    }
    repeat(start, blended, end);
  }

  /** Repeats the bytes from {@code start} to {@code done}, as far as {@code end}. */
  private void repeat(int start, int done, int end) {
    for (int at = done; at < end; at += at - start) {
      System.arraycopy(bytes, start, bytes, at, Math.min(at - start, end - at));
    }
  }

  void writePng(OutputStream stream) throws IOException {
    DataOutputStream out = new DataOutputStream(stream);
    out.writeLong(SIGNATURE);
    ByteBuffer header = ByteBuffer.allocate(13);
    header.putInt(width).putInt(height).put(BITS).put(TRUE_COLOR);
    chunk("IHDR", header.array(), header.capacity(), out);
    Deflater deflater = new Deflater(COMPRESSION);
    try {
      deflater.setInput(bytes);
      deflater.finish();
      // The collector must wait for each call, so each gives little.
      byte[] data = new byte[1 << 15];
      while (!deflater.finished()) {
        chunk("IDAT", data, deflater.deflate(data), out);
      }
    } finally {
      deflater.end();
    }
    chunk("IEND", bytes, 0, out);
  }

  private static void chunk(String type, byte[] data, int length, DataOutputStream out)
      throws IOException {
    byte[] name = type.getBytes(US_ASCII);
    CRC32 crc = new CRC32();
    crc.update(name);
    crc.update(data, 0, length);
    out.writeInt(length);
    out.write(name);
    out.write(data, 0, length);
    out.writeInt((int) crc.getValue());
  }
}
