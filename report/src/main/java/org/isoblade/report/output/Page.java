package org.isoblade.report.output;

import static org.isoblade.report.drawing.Svg.escaped;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.report.drawing.Svg;
import org.isoblade.report.model.Block;
import org.isoblade.report.model.Figure;
import org.isoblade.report.model.Report;
import org.isoblade.report.model.SectionPicture;
import org.isoblade.report.model.Table;
import org.isoblade.report.model.Text;

/**
 * A report as one HTML file that needs no other. Whatever has a unit is written in both systems,
 * and each figure in both layouts. The style sheet shows one of each, so the page is whole without
 * its script.
 */
final class Page {
  private static final int MOST_ROWS = 1000;
  private static final int LONGEST_LISTING = 100_000;
  private static final int LONGEST_UNWRAPPED = 24;

  /** A figure wider than this gives way to its narrow layout on a tablet too. */
  private static final int BROAD = 640;

  private final Writer html;
  private final Drawings drawings;

  private Page(Drawings drawings, Writer html) {
    this.drawings = drawings;
    this.html = html;
  }

  static void write(Report report, Drawings drawings, String script, Writer html)
      throws IOException {
    Page page = new Page(drawings, html);
    page.head(report, script.isEmpty() ? "" : " 'self' file:");
    page.answer(report);
    page.body(report.blocks());
    String version = Page.class.getPackage().getImplementationVersion();
    html.append("</main>\n<footer>Isoblade ").append(escaped(version == null ? "" : version));
    html.append("</footer>\n<script>\n").append(resource("page.js")).append(script);
    html.append("</script>\n</body>\n</html>\n");
  }

  private void head(Report report, String scriptSources) throws IOException {
    String title = escaped(report.title().isBlank() ? report.kind() : report.title());
    html.append(
        """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; \
        style-src 'unsafe-inline'; script-src 'unsafe-inline'SOURCES">
        <link rel="icon" href="data:,">
        """
            .replace("SOURCES", scriptSources));
    html.append("<title>").append(title).append("</title>\n<style>\n").append(resource("page.css"));
    html.append("</style>\n</head>\n<body data-units=\"")
        .append(report.units().name())
        .append("\">\n");
    html.append("<header>\n<div><p class=\"kind\">").append(escaped(report.kind()));
    html.append("</p><h1>").append(title).append("</h1></div>\n");
    html.append("<fieldset id=\"units\"><legend>Units</legend>");
    for (UnitSystem units : UnitSystem.values()) {
      html.append("<label><input type=\"radio\" name=\"units\" autocomplete=\"off\" value=\"")
          .append(units.name());
      html.append(units == report.units() ? "\" checked>" : "\">")
          .append(units.name())
          .append("</label>");
    }
    html.append("</fieldset>\n</header>\n<main>\n");
  }

  private void answer(Report report) throws IOException {
    if (!report.warnings().isEmpty()) {
      html.append("<section class=\"warnings\"><h2>Warnings</h2><ul>\n");
      for (String text : report.warnings()) {
        html.append("<li>").append(escaped(text)).append("</li>\n");
      }
      html.append("</ul></section>\n");
    }
    html.append("<dl class=\"facts\">\n");
    for (Report.Fact fact : report.facts()) {
      html.append("<div><dt>").append(escaped(fact.label())).append("</dt><dd>");
      inBoth("span", units -> escaped(fact.value().typeset(units)));
      html.append("</dd></div>\n");
    }
    html.append("</dl>\n");
  }

  private void body(List<Block> blocks) throws IOException {
    // Figures are most of the work, and each is independent of the others.
    List<List<String>> figures =
        Tasks.map(
            blocks.size(),
            i -> blocks.get(i) instanceof Figure figure ? figure(figure, "f" + i) : List.of());
    boolean inRow = false;
    for (int i = 0; i < blocks.size(); i++) {
      Block block = blocks.get(i);
      if (inRow != block instanceof Figure) {
        html.append(inRow ? "</div>\n" : "<div class=\"figures\">\n");
        inRow = !inRow;
      }
      if (block instanceof Block.Heading heading) {
        html.append("<h2>").append(escaped(heading.title())).append("</h2>\n");
      } else if (block instanceof Block.Note note) {
        html.append("<p>");
        inBoth("span", units -> escaped(note.text().typeset(units)));
        html.append("</p>\n");
      } else if (block instanceof Block.Listing listing) {
        listing(listing);
      } else if (block instanceof Table table
          && table.reach() != Table.Reach.FILE_ONLY
          && table.size() > 0) {
        inBoth("div", units -> table(table, units));
      } else {
        append(figures.get(i));
      }
    }
    html.append(inRow ? "</div>\n" : "");
  }

  private void listing(Block.Listing listing) throws IOException {
    String text = listing.text();
    html.append("<details><summary>").append(escaped(listing.title())).append("</summary><pre>");
    html.append(
        escaped(
            text.length() > LONGEST_LISTING ? text.substring(0, LONGEST_LISTING) + "\n…" : text));
    html.append("</pre></details>\n");
  }

  private List<String> figure(Figure figure, String id) {
    int width = drawings.of(figure, UnitSystem.SI).wide().width();
    List<String> parts = new ArrayList<>();
    parts.add("<figure style=\"--width: " + width + "px\"");
    parts.add(width > BROAD ? " class=\"broad\"" : "");
    if (figure instanceof SectionPicture picture && picture.field() != null) {
      String json = Readout.json(picture.boundaries(), picture.field());
      parts.addAll(List.of(" data-field='", json.replace("&", "&amp;").replace("'", "&#39;"), "'"));
    }
    parts.add(">\n");
    parts.addAll(both("div", units -> Svg.elements(drawings.of(figure, units), id + units)));
    parts.add("</figure>\n");
    return parts;
  }

  private static String table(Table table, UnitSystem units) {
    String title = escaped(table.title());
    StringBuilder out = new StringBuilder("<div class=\"table\" tabindex=\"0\" role=\"region\"");
    out.append(" aria-label=\"").append(title).append("\"><table><caption>").append(title);
    out.append("</caption>\n<thead><tr>");
    List<Table.Column> columns = table.filledColumns();
    for (Table.Column column : columns) {
      out.append("<th scope=\"col\"").append(alignment(column)).append(escaped(column.heading()));
      out.append("<small>")
          .append(escaped(Text.typeset(column.symbol(units))))
          .append("</small></th>");
    }
    out.append("</tr></thead>\n<tbody>\n");
    int rows = Math.min(table.size(), MOST_ROWS);
    List<List<String>> cells = columns.stream().map(c -> c.shown(rows, units, true)).toList();
    for (int row = 0; row < rows; row++) {
      out.append(table.flagged().contains(row) ? "<tr class=\"flagged\">" : "<tr>");
      for (int i = 0; i < cells.size(); i++) {
        String cell = cells.get(i).get(row);
        out.append("<td")
            .append(
                cell.length() > LONGEST_UNWRAPPED
                    ? " class=\"prose\">"
                    : alignment(columns.get(i)));
        out.append(escaped(cell)).append("</td>");
      }
      out.append("</tr>\n");
    }
    out.append("</tbody></table></div>\n");
    if (rows < table.size()) {
      out.append("<p>The first ")
          .append(rows)
          .append(" of ")
          .append(table.size())
          .append(" rows.</p>");
    }
    return out.toString();
  }

  private static String alignment(Table.Column column) {
    return column.numeric() ? " class=\"n\">" : ">";
  }

  private void inBoth(String tag, Function<UnitSystem, String> content) throws IOException {
    append(both(tag, content));
  }

  private static List<String> both(String tag, Function<UnitSystem, String> content) {
    String metric = content.apply(UnitSystem.SI);
    String customary = content.apply(UnitSystem.US);
    String end = "</" + tag + ">";
    return metric.equals(customary)
        ? List.of(metric)
        : List.of(
            "<" + tag + " class=\"SI\">",
            metric,
            end,
            "<" + tag + " class=\"US\">",
            customary,
            end);
  }

  private void append(List<String> parts) throws IOException {
    for (String part : parts) {
      html.write(part);
    }
  }

  static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
