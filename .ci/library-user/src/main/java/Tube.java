import java.nio.file.Path;
import org.isoblade.design.Case;
import org.isoblade.design.Result;
import org.isoblade.report.Reports;

/** A tube with both walls held, which passes 2π k ΔT / ln(D / d). */
public final class Tube {
  public static void main(String[] args) {
    String toml =
        """
        length_unit = "mm"
        outline = {center = [0, 0], diameter = 20}
        material = {conductivity = "20 W/(m K)"}
        gas = {wall_temperature = "900 K"}
        passage = [{center = [0, 0], diameter = 10, wall_temperature = "800 K"}]
        """;
    Result result = Case.parse(toml, Path.of(".")).solve();
    double exact = 2 * Math.PI * 20 * 100 / Math.log(2);
    if (Math.abs(result.gasHeat() / exact - 1) > 1e-3) {
      throw new AssertionError(result.gasHeat() + " W/m, not " + exact);
    }
    Reports.write(result, Path.of("results"));
  }
}
