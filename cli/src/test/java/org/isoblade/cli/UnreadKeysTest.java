package org.isoblade.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An override that has no effect is named, so that the old answer does not pass for a new one. */
class UnreadKeysTest {
  private static Run run(String command, String example, String flags) {
    List<String> words =
        new ArrayList<>(List.of(command, Run.example(example + ".toml"), "--json"));
    for (String flag : flags.split(";", -1)) {
      words.addAll(flag.startsWith("--") ? List.of(flag.split(" ", 2)) : List.of("--set", flag));
    }
    Run run = Run.of(words.toArray(String[]::new));
    assertThat(run.status()).as(run.err()).isZero();
    return run;
  }

  private static List<String> unread(Run run) {
    return run.err().lines().filter(line -> line.contains("changes no result")).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "solve|cooling/finned-rotor|span.speed=8000 rpm;--spacing 0.5|span.speed|--command span",
        "solve|studies/improve|optimize.min_wall=0.6;--spacing 0.5|optimize.min_wall|run optimize",
        "solve|exact/tube|material.name=copper|material.name|another key",
        "solve|exact/tube|coolant.h=900 W/m2K|coolant.h|another key",
        "solve|exact/tube|gas.h=900 W/m2K;gas.h=800 W/m2K|gas.h|a later override",
        "check|exact/tube|coolant.h=900 W/m2K|coolant.h|check does not",
        "tail|studies/improve|uncertainty.gas_h=0.1;--spacing 0.5|uncertainty.gas_h|run solve",
        "span|cooling/interceptor-blade|limit.life=30 h|limit.life|run flow",
        "span|cooling/finned-rotor|span.model=one-dimensional;--spacing 1|grid.spacing|span does not",
        "flow|cooling/interceptor-blade|blade.chord=2|blade.chord|flow does not",
        "supply|cooling/interceptor-supply|blade.chord=2|blade.chord|supply does not",
        "vane|cooling/vane-test|engine.gas_temperature=1500 K;vane.1.gas_temperature=1400 K|engine.gas_temperature|vane does not",
        "stage|cooling/cooled-stage|stage.efficiency=0.8;stage.efficiency=0.9|stage.efficiency|a later override",
        "sweep|cooling/finned-rotor|--vary span.speed=8000,12000 rpm;--spacing 0.5|span.speed|--command span",
        "sweep|cooling/water-cooled|--vary coolant.exit_pressure=1,2 MPa;--spacing 1|coolant.exit_pressure|over these values"
      })
  void aKeyWithoutEffectIsNamedOnce(
      String command, String example, String flags, String key, String advice) {
    assertThat(unread(run(command, example, flags)))
        .singleElement()
        .asString()
        .startsWith("warning: " + key + " changes no result")
        .contains(advice);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "solve|cooling/finned-rotor|span.length=50;passage.1.fins=[];title=A;units=us;--spacing 0.5",
        "solve|exact/tube|material={name='copper'};material.name=SS304;--solver direct",
        "check|cooling/finned-rotor|span.speed=8000 rpm;limit.gas_flow=1 kg/s",
        "optimize|studies/improve|optimize.min_wall=0.6;passage.#1.h=2 kW/m2K;--spacing 1",
        "flow|cooling/interceptor-blade|limit.life=30 h;span.stations=5",
        "sweep|shapes/drawing|outline.scale=1.1;--vary passage.#2.h=1,2 kW/m2K;--spacing 1"
      })
  void aKeyThatIsReadIsNotNamed(String command, String example, String flags) {
    Run run = run(command, example, flags);
    assertThat(unread(run)).isEmpty();
    assertThat(run.out()).doesNotContain("changes no result");
  }

  @Test
  void theJsonHoldsTheWarningToo() {
    Run run = run("solve", "exact/tube", "span.speed=8000 rpm");
    assertThat(run.json().at("/warnings/0").asText()).startsWith("span.speed changes no result");
  }
}
