package org.isoblade.profiles.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.formats.ForeignFormats;

/** The one place where users' bytes become text. */
public final class TextFile {
  /** Twenty times a file of 100,000 points. */
  public static final int MOST_BYTES = 50_000_000;

  private TextFile() {}

  /**
   * The file's text, with every line ended by \n and no byte-order mark. Reads UTF-8, UTF-16,
   * UTF-32 and, where the bytes are none of those, Windows-1252.
   *
   * @throws InputException naming the file, if it is missing, too large or not text
   */
  public static String read(Path path) {
    byte[] bytes = bytes(path);
    try {
      return decode(bytes);
    } catch (InputException e) {
      throw e.in(path.toString(), 0);
    }
  }

  static byte[] bytes(Path path) {
    try {
      refuseIfNoFile(path);
      try (InputStream in = Files.newInputStream(path)) {
        refuseIfLarge(Files.size(path));
        // A pipe has no length, so the limit is held while reading too.
        byte[] bytes = in.readNBytes(MOST_BYTES + 1);
        refuseIfLarge(bytes.length);
        return bytes;
      } catch (IOException e) {
        throw unreadable();
      }
    } catch (InputException e) {
      throw e.in(path.toString(), 0);
    }
  }

  /** The first few thousand bytes, which show a file's format. */
  static byte[] head(Path path) throws IOException {
    refuseIfNoFile(path);
    try (InputStream in = Files.newInputStream(path)) {
      return in.readNBytes(4096);
    }
  }

  /** For a file of any size. Past the limit, only its head is checked for being text. */
  static BufferedReader open(Path path) throws IOException {
    if (Files.size(path) <= MOST_BYTES) {
      return new BufferedReader(new StringReader(read(path)));
    }
    byte[] head = head(path);
    refuseKnownBinaries(head);
    Charset charset = charsetOf(head);
    String start = new String(head, charset);
    if (start.indexOf(0) >= 0) {
      throw notText();
    }
    BufferedReader text =
        new BufferedReader(new InputStreamReader(Files.newInputStream(path), charset));
    if (start.startsWith("\ufeff")) {
      text.read();
    }
    return text;
  }

  private static void refuseIfNoFile(Path path) {
    if (Files.isDirectory(path)) {
      throw new InputException("this is a folder; name a file in it");
    }
    if (Files.notExists(path)) {
      throw new InputException("there is no such file; check its name and folder");
    }
  }

  static InputException unreadable() {
    return new InputException(
        "the file cannot be read; check its permissions, and close any program that locks it");
  }

  private static InputException notText() {
    return new InputException("this is not a text file; export it as plain text or CSV");
  }

  private static void refuseIfLarge(long bytes) {
    if (bytes > MOST_BYTES) {
      throw new InputException(
          "the file is larger than the limit of "
              + MOST_BYTES / 1_000_000
              + " MB; export only the section that you need");
    }
  }

  static String decode(byte[] bytes) {
    refuseKnownBinaries(bytes);
    Charset charset = charsetOf(bytes);
    String text = new String(bytes, charset);
    if (text.indexOf('\ufffd') >= 0 && !isValid(bytes, charset)) {
      if (!charset.equals(UTF_8)) {
        throw new InputException("the text is damaged or cut short; save it again as UTF-8");
      }
      int mark = text.startsWith("\ufeff") ? 3 : 0;
      text = new String(bytes, mark, bytes.length - mark, Charset.forName("windows-1252"));
    }
    // DOS programs end a file with Ctrl-Z, and some pad it.
    int end = text.length();
    while (end > 0 && (text.charAt(end - 1) == 0x1a || text.charAt(end - 1) == 0)) {
      end--;
    }
    text = text.substring(0, end);
    if (text.indexOf(0) >= 0) {
      throw notText();
    }
    return text.replace("\ufeff", "")
        .replace("\r\r\n", "\n")
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  static boolean isArchive(byte[] bytes) {
    return new String(bytes, 0, Math.min(bytes.length, 4), ISO_8859_1).equals("PK\3\4");
  }

  private static void refuseKnownBinaries(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(bytes.length, 24), ISO_8859_1);
    if (isArchive(bytes)) {
      throw new InputException("this is a workbook or an archive; save the sheet as CSV");
    }
    if (start.startsWith("AutoCAD Binary DXF")) {
      throw new InputException("this is a binary drawing; save it as ASCII DXF");
    }
    ForeignFormats.refuse(bytes);
    if (start.startsWith("\37\u008b")) {
      throw new InputException("this file is compressed; unpack it first");
    }
    if (start.startsWith("%PDF") || start.startsWith("{\\rtf")) {
      throw new InputException("this is a formatted document; save it as plain text");
    }
  }

  static Charset charsetOf(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(bytes.length, 4), ISO_8859_1);
    if (start.equals("\u00ff\u00fe\0\0") || start.equals("\0\0\u00fe\u00ff")) {
      return Charset.forName(bytes[0] == 0 ? "UTF-32BE" : "UTF-32LE");
    }
    if (start.startsWith("\u00ff\u00fe") || start.startsWith("\u00fe\u00ff")) {
      return start.charAt(0) == '\u00ff' ? UTF_16LE : UTF_16BE;
    }
    // Without a mark, UTF-16 shows as a zero in every other byte of its digits and letters.
    int[] zeros = new int[2];
    int sampled = Math.min(bytes.length, 2000);
    for (int i = 0; i < sampled; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.max(zeros[0], zeros[1]) > sampled / 4
        && Math.min(zeros[0], zeros[1]) <= sampled / 50) {
      return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
    }
    return UTF_8;
  }

  private static boolean isValid(byte[] bytes, Charset charset) {
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes)) != null;
    } catch (CharacterCodingException e) {
      return false;
    }
  }
}
