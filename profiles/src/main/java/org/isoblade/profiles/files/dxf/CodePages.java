package org.isoblade.profiles.files.dxf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** How drawings from before AutoCAD 2007, which are not in UTF-8, spell names in other scripts. */
final class CodePages {
  private static final Map<String, String> ALIASES =
      Map.of(
          "ANSI_932", "windows-31j",
          "ANSI_936", "GBK",
          "ANSI_949", "x-windows-949",
          "ANSI_950", "x-windows-950",
          "ANSI_874", "x-windows-874",
          "ANSI_1361", "x-Johab");

  /** By the digit after \M+, from 1. */
  private static final List<String> MULTIBYTE =
      List.of("ANSI_932", "ANSI_950", "ANSI_949", "ANSI_1361", "ANSI_936");

  private CodePages() {}

  /** Many programs name a code page and write UTF-8 all the same, so the bytes have a say too. */
  static byte[] inUtf8(byte[] drawing) {
    Charset page = declaredIn(drawing).orElse(null);
    if (page == null) {
      return drawing;
    }
    String asUtf8 = new String(drawing, UTF_8);
    // A short Chinese name can pass for UTF-8, but only of the letters below U+0800.
    boolean twoBytes = page.canEncode() && page.newEncoder().maxBytesPerChar() == 2;
    return asUtf8.indexOf('\ufffd') >= 0 || (twoBytes && asUtf8.chars().allMatch(c -> c < 0x800))
        ? new String(drawing, page).getBytes(UTF_8)
        : drawing;
  }

  /** The one that the header's $DWGCODEPAGE names. */
  private static Optional<Charset> declaredIn(byte[] drawing) {
    String head = new String(drawing, 0, Math.min(drawing.length, 50_000), ISO_8859_1);
    int at = head.indexOf("$DWGCODEPAGE");
    return at < 0
        ? Optional.empty()
        : head.substring(at)
            .lines()
            .filter(line -> !line.isBlank())
            .skip(2)
            .findFirst()
            .flatMap(CodePages::named);
  }

  private static Optional<Charset> named(String page) {
    String upper = page.strip().toUpperCase(Locale.ROOT);
    String name =
        ALIASES.getOrDefault(
            upper,
            upper
                .replace("ANSI_", "windows-")
                .replace("DOS", "IBM")
                .replace("ISO8859", "ISO-8859"));
    try {
      return Optional.of(Charset.forName(name));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** With each \U+XXXX and \M+nXXXX replaced by its character. */
  static String unescaped(String name) {
    if (name.indexOf('\\') < 0) {
      return name;
    }
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < name.length(); ) {
      if (name.regionMatches(true, i, "\\U+", 0, 3) && isHex(name, i + 3)) {
        plain.append((char) HexFormat.fromHexDigits(name, i + 3, i + 7));
        i += 7;
      } else if (name.regionMatches(true, i, "\\M+", 0, 3)
          && isHex(name, i + 4)
          && "12345".indexOf(name.charAt(i + 3)) >= 0) {
        Charset page = named(MULTIBYTE.get(name.charAt(i + 3) - '1')).orElse(ISO_8859_1);
        plain.append(new String(HexFormat.of().parseHex(name, i + 4, i + 8), page));
        i += 8;
      } else {
        plain.append(name.charAt(i++));
      }
    }
    return plain.toString();
  }

  private static boolean isHex(String text, int from) {
    return from + 4 <= text.length()
        && text.substring(from, from + 4).chars().allMatch(HexFormat::isHexDigit);
  }
}
