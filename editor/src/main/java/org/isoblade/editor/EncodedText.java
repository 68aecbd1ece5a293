package org.isoblade.editor;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.DeltaType;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A text, and all that reading it set aside: its encoding, a byte-order mark, each line's ending,
 * no-break spaces, and DOS's padding. An edited text gets them back, so that every line which did
 * not change keeps its very bytes.
 */
final class EncodedText {
  private static final String MARK = "\ufeff";
  private static final Pattern ENDING = Pattern.compile("\r\r\n|\r\n|\r|\n");

  private final Charset charset;
  private final String mark;
  private final String padding;
  private final List<String> lines;
  private final List<String> endings;
  private final String text;

  private EncodedText(byte[] bytes, Charset charset) {
    this.charset = charset;
    // Java's decoders for UTF-32 swallow the mark.
    byte[] marked = MARK.getBytes(charset);
    boolean hasMark =
        charset.newEncoder().canEncode(MARK)
            && Arrays.equals(marked, Arrays.copyOf(bytes, marked.length));
    mark = hasMark ? MARK : "";
    int start = hasMark ? marked.length : 0;
    String raw = new String(bytes, start, bytes.length - start, charset);
    int end = raw.length();
    while (end > 0 && (raw.charAt(end - 1) == 0x1a || raw.charAt(end - 1) == 0)) {
      end--;
    }
    padding = raw.substring(end);
    lines = List.of(ENDING.split(raw.substring(0, end), -1));
    endings = ENDING.matcher(raw).results().map(MatchResult::group).toList();
    text = plain(String.join("\n", lines));
  }

  /** Empty if no one encoding turns the bytes into the text that was read from them, and back. */
  static Optional<EncodedText> of(byte[] bytes, String read) {
    return Stream.of("UTF-8", "windows-1252", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")
        .map(name -> new EncodedText(bytes, Charset.forName(name)))
        .filter(one -> one.text.equals(plain(read)) && Arrays.equals(one.bytesOf(one.text), bytes))
        .findFirst();
  }

  private static String plain(String raw) {
    return raw.replace(MARK, "").replace('\u00a0', ' ');
  }

  String text() {
    return text;
  }

  byte[] bytesOf(String edited) {
    List<String> parts = new ArrayList<>();
    for (AbstractDelta<String> delta :
        DiffUtils.diff(split(text), split(edited), true).getDeltas()) {
      List<String> written = delta.getTarget().getLines();
      for (int i = 0; i < written.size(); i++) {
        int old = delta.getSource().getPosition() + i;
        parts.add(delta.getType() == DeltaType.EQUAL ? lines.get(old) : written.get(i));
        parts.add(endings.isEmpty() ? "\n" : endings.get(Math.min(old, endings.size() - 1)));
      }
    }
    // What follows the last ending is a line without one, if only an empty line.
    parts.set(parts.size() - 1, padding);
    return (mark + String.join("", parts)).getBytes(charset);
  }

  private static List<String> split(String text) {
    return List.of(text.split("\n", -1));
  }
}
