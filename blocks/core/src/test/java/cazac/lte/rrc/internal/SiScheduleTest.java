package cazac.lte.rrc.internal;

import static org.assertj.core.api.Assertions.assertThat;

import cazac.lte.rrc.Sib1;
import cazac.lte.rrc.internal.SiSchedule.Occasion;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against TS 36.331 5.2.3 and TS 36.321 5.3.1, whose versions run 0, 2, 3, 1. */
class SiScheduleTest {
  @ParameterizedTest
  @CsvSource({
    "0, 5, 0, 0",
    "2, 5, 0, 2",
    "4, 5, 0, 3",
    "1022, 5, 0, 1",
    "16, 0, 1, 0",
    "16, 1, 1, 2",
    "17, 4, 1, 3",
    "33, 5, 2, 0",
    "34, 9, 2, 3",
    "17, 5, -1, 0",
    "8, 0, -1, 0",
    "11, 3, 3, 1"
  })
  void eachMessageHasItsWindow(int sfn, int subframe, int message, int version) {
    Sib1.Schedule schedule = new Sib1.Schedule(15, List.of(16, 32, 8), 0);
    assertThat(SiSchedule.at(10 * sfn + subframe, schedule).orElse(new Occasion(-1, 0)))
        .isEqualTo(new Occasion(message, version));
  }
}
