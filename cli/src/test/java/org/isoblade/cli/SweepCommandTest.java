package org.isoblade.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SweepCommandTest {
  private static final String TUBE = Run.example("exact/eccentric-tube.toml");

  @TempDir Path folder;

  private Run sweep(String... more) {
    List<String> args =
        new ArrayList<>(
            List.of(
                "sweep",
                TUBE,
                "--vary",
                "passage.1.center.x=0:6:4",
                "--vary",
                "material.conductivity=10,20 W/(m K)"));
    args.addAll(List.of(more));
    return Run.of(args.toArray(String[]::new));
  }

  @Test
  void eachVariantHasItsExactHeatOrItsReason() {
    JsonNode variants = sweep("--json").json().get("variants");
    assertThat(variants).hasSize(8);
    for (int i = 0; i < 6; i++) {
      double x = 2 * Math.floorDiv(i, 2);
      double k = 10 + 10 * (i % 2);
      double cosh = (100 + 16 - x * x - 9) / 80;
      double heat = 2 * Math.PI * k * 600 / Math.log(cosh + Math.sqrt(cosh * cosh - 1));
      assertThat(variants.get(i).at("/values/material.conductivity").asText())
          .isEqualTo((int) k + " W/(m K)");
      assertThat(variants.get(i).at("/result/heat/gas").asDouble())
          .isCloseTo(heat, withinPercentage(0.3));
    }
    assertThat(variants.get(7).get("error").asText()).contains("crosses the outline");
    assertThat(variants.get(7).has("result")).isFalse();
  }

  @Test
  void shardsAndAnInterruptedJournalJoinIntoTheWholeSweep() throws IOException {
    String out = folder.toString();
    assertThat(sweep("--shard", "1/3", "--out", out, "--json").json().get("variants")).hasSize(3);
    assertThat(sweep("--shard", "2/3", "--out", out).status()).isZero();
    Path cut = journals().get(0);
    String text = Files.readString(cut);
    Files.writeString(cut, text.substring(0, text.length() - 9));

    Run other = sweep("--set", "gas.wall_temperature=900 K", "--out", out);
    assertThat(other.err()).doesNotContain("Resuming");
    Run joined = sweep("--out", out, "--json", "--result", "heat.gas");
    assertThat(joined.err()).contains("5 of 8 variants are done");
    assertThat(joined.out()).isEqualTo(sweep("--json").out());
    assertThat(journals()).isEmpty();
    assertThat(Files.readAllLines(folder.resolve("sweep.csv"))).hasSize(9);
    assertThat(folder.resolve("sweep.png")).isNotEmptyFile();
  }

  @ParameterizedTest
  @ValueSource(strings = {"span", "flow"})
  void aVariantOfABladeIsThatCommandsOwnResult(String command) throws IOException {
    String blade = Run.example("cooling/interceptor-blade.toml");
    String vary = "span.speed=7000,7500 rpm";
    String out = folder.toString();
    Run swept =
        Run.of("sweep", blade, "--command", command, "--vary", vary, "--json", "--out", out);
    assertThat(swept.json().at("/variants/1/result"))
        .isEqualTo(Run.of(command, blade, "--set", "span.speed=7500 rpm", "--json").json())
        .isNotEqualTo(swept.json().at("/variants/0/result"));
    assertThat(swept.err()).doesNotContain("changes no result");
    assertThat(Files.readAllLines(folder.resolve("sweep.csv")).get(0))
        .contains("mass_flow [lb/s]", "max [F]")
        .doesNotContain("stations");
  }

  @Test
  void oneCommandsJournalIsNotAnothers() {
    String line =
        "sweep|CASE|--vary|span.speed=7000,7500 rpm|--json|--out|" + folder + "|--command|";
    String start = line.replace("CASE", Run.example("cooling/interceptor-blade.toml"));
    assertThat(Run.of((start + "span|--shard|1/2").split("\\|", -1)).status()).isZero();
    assertThat(Run.of((start + "flow").split("\\|", -1)).err()).doesNotContain("Resuming");
    assertThat(Run.of((start + "span").split("\\|", -1)).err())
        .contains("1 of 2 variants are done");
  }

  private List<Path> journals() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".journal")).toList();
    }
  }

  @Test
  void aSweepThatCanGiveNothingIsBadInput() {
    assertRefused(
        sweep("--vary", "gas.wal_temperature=1,2 K", "--json"),
        "did you mean \"wall_temperature\"");
    assertRefused(sweep("--vary", "passage.4.h=1,2", "--json"), "count from 1 to 1");
    assertRefused(sweep("--vary", "gas.h=1:2", "--json"), "from:to:count");
    assertRefused(sweep("--vary", "gas.h=1 K:2 F:3", "--json"), "different units");
    assertRefused(sweep("--vary", "gas.h=1:2:99999", "--json"), "keep to 100000");
    assertRefused(sweep("--shard", "0/2", "--json"), "i from 1 to n");
    assertRefused(sweep("--result", "heat.gass", "--json"), "did you mean \"heat.gas\"");
  }

  private static void assertRefused(Run run, String remedy) {
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(remedy);
    assertThat(run.out()).isEmpty();
  }
}
