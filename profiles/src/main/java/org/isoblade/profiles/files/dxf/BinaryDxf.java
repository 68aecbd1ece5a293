package org.isoblade.profiles.files.dxf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.isoblade.profiles.InputException;

/** The binary form of DXF: the same groups, each with a value whose type follows from its code. */
final class BinaryDxf {
  private static final String SENTINEL = "AutoCAD Binary DXF\r\n\32\0";

  /** Before release 13 a code is one byte, and this one announces a code of two. */
  private static final int LONG_CODE = 255;

  private BinaryDxf() {}

  static boolean wrote(byte[] bytes) {
    return new String(bytes, 0, Math.min(bytes.length, SENTINEL.length()), ISO_8859_1)
        .equals(SENTINEL);
  }

  /** The ASCII form. Strings keep their bytes, since the drawing names their code page. */
  static byte[] asAscii(byte[] bytes) {
    ByteBuffer in =
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).position(SENTINEL.length());
    // The first group is 0 SECTION, so a second zero is the rest of its code.
    boolean shortCodes = in.remaining() > 1 && in.get(in.position() + 1) != 0;
    StringBuilder text = new StringBuilder();
    try {
      for (int groups = 0; in.hasRemaining(); groups++) {
        DxfFile.refuseIfLarge(groups);
        int code = shortCodes ? Byte.toUnsignedInt(in.get()) : Short.toUnsignedInt(in.getShort());
        code = shortCodes && code == LONG_CODE ? Short.toUnsignedInt(in.getShort()) : code;
        String value = value(in, code);
        text.append(code).append('\n').append(value).append('\n');
        if (code == 0 && value.equals("EOF")) {
          break;
        }
      }
    } catch (BufferUnderflowException e) {
      throw new InputException("the binary drawing is cut short; copy or export it again");
    }
    return text.toString().getBytes(ISO_8859_1);
  }

  private static String value(ByteBuffer in, int code) {
    if (within(code, 10, 59, 110, 149, 210, 239, 460, 469, 1010, 1059)) {
      return Double.toString(in.getDouble());
    }
    if (within(code, 60, 79, 170, 179, 270, 289, 370, 389, 400, 409, 1060, 1070)) {
      return Short.toString(in.getShort());
    }
    if (within(code, 90, 99, 420, 429, 440, 459, 1071, 1071)) {
      return Integer.toString(in.getInt());
    }
    if (within(code, 160, 169)) {
      return Long.toString(in.getLong());
    }
    if (within(code, 290, 299)) {
      return Byte.toString(in.get());
    }
    if (within(code, 310, 319, 1004, 1004)) {
      // A chunk of bytes, such as a preview, holds no geometry that is read.
      in.get(new byte[Byte.toUnsignedInt(in.get())]);
      return "";
    }
    if (code > 1071) {
      throw new InputException("the binary drawing is damaged; export it again, or as ASCII DXF");
    }
    StringBuilder string = new StringBuilder();
    for (int c = Byte.toUnsignedInt(in.get()); c != 0; c = Byte.toUnsignedInt(in.get())) {
      string.append(c < ' ' ? ' ' : (char) c);
    }
    return string.toString();
  }

  /** The bounds come in pairs: from and to. */
  private static boolean within(int code, int... bounds) {
    for (int i = 0; i < bounds.length; i += 2) {
      if (code >= bounds[i] && code <= bounds[i + 1]) {
        return true;
      }
    }
    return false;
  }
}
