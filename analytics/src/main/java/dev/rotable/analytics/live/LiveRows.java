package dev.rotable.analytics.live;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rotable.analytics.reliability.Alert;
import dev.rotable.analytics.reliability.Rate;
import dev.rotable.ingest.kafka.LiveTopic;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Rates and alerts as JSON messages, whose fields are named as the columns of their views. */
final class LiveRows {
  private LiveRows() {}

  static LiveTopic.Row of(Rate rate) {
    ObjectNode row =
        key(rate.aircraftType(), rate.partKey(), rate.month())
            .put("window_months", rate.windowMonths());
    String key = row.toString();
    row.put("unit_hours", rate.unitHours())
        .put("failures", rate.failures())
        .put("unscheduled_removals", rate.unscheduledRemovals())
        .put("rated_failures", rate.ratedFailures())
        .put("rated_unscheduled_removals", rate.ratedUnscheduledRemovals())
        .put("mtbf", rate.mtbf())
        .put("mtbf_lower", rate.mtbfLower())
        .put("mtbf_upper", rate.mtbfUpper())
        .put("mtbur", rate.mtbur());
    return new LiveTopic.Row(key, row.toString());
  }

  static LiveTopic.Row of(Alert alert) {
    ObjectNode row = key(alert.aircraftType(), alert.partKey(), alert.month());
    String key = row.toString();
    row.put("recent_removals", alert.recentRemovals())
        .put("expected_removals", alert.expectedRemovals())
        .put("p_value", alert.pValue())
        .put("q_value", alert.qValue());
    return new LiveTopic.Row(key, row.toString());
  }

  private static ObjectNode key(@Nullable String aircraftType, String partKey, LocalDate month) {
    return JsonNodeFactory.instance
        .objectNode()
        .put("aircraft_type", aircraftType)
        .put("part_key", partKey)
        .put("month", month.toString());
  }
}
