package org.isoblade.report.model;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.UnitSystem;

/**
 * Everything that one command has to say.
 *
 * @param kind what sort of result this is, such as "Metal temperatures"
 * @param units those of the summary and the files; the page starts in them
 * @param facts the answer, in a few lines
 */
public record Report(
    String title,
    String kind,
    UnitSystem units,
    List<Fact> facts,
    List<String> warnings,
    List<Block> blocks,
    List<Attachment> attachments) {
  /** One line of the answer. */
  public record Fact(String label, Text value) {}

  /** A file that is made only if the report is written. */
  public record Attachment(String fileName, Bytes content) {}

  /** Writes a file. */
  public interface Bytes {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Writes a text file. */
  public interface Content {
    void writeTo(Writer out) throws IOException;

    default Bytes inUtf8() {
      return out -> {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        writeTo(text);
        text.flush();
      };
    }
  }

  public Report {
    facts = List.copyOf(facts);
    warnings = List.copyOf(warnings);
    blocks = List.copyOf(blocks);
    attachments = List.copyOf(attachments);
  }

  public static Builder of(String title, String kind, UnitSystem units) {
    return new Builder(title, kind, units);
  }

  /** Gathers the parts. Blocks are shown in the order in which they are added. */
  public static final class Builder {
    private final String title;
    private final String kind;
    private final UnitSystem units;
    private final List<Fact> facts = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>();
    private final List<Attachment> attachments = new ArrayList<>();

    private Builder(String title, String kind, UnitSystem units) {
      this.title = title;
      this.kind = kind;
      this.units = units;
    }

    public Builder fact(String label, Text value) {
      facts.add(new Fact(label, value));
      return this;
    }

    public Builder fact(String label, double si, Dimension dimension) {
      return fact(label, Text.of(si, dimension));
    }

    public Builder warnings(List<String> more) {
      warnings.addAll(more);
      return this;
    }

    public Builder heading(String heading) {
      return add(new Block.Heading(heading));
    }

    /** A paragraph on the page. */
    public Builder note(Text text) {
      return add(new Block.Note(text, false));
    }

    /** A paragraph on the page and in the terminal. */
    public Builder summaryNote(Text text) {
      return add(new Block.Note(text, true));
    }

    /** A table, a chart, a section picture or a listing. */
    public Builder add(Block block) {
      blocks.add(block);
      return this;
    }

    public Builder file(String fileName, String text) {
      return file(fileName, out -> out.write(text));
    }

    public Builder file(String fileName, Content content) {
      return binaryFile(fileName, content.inUtf8());
    }

    public Builder binaryFile(String fileName, Bytes content) {
      attachments.add(new Attachment(fileName, content));
      return this;
    }

    public Report build() {
      return new Report(title, kind, units, facts, warnings, blocks, attachments);
    }
  }
}
