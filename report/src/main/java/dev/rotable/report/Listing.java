package dev.rotable.report;

import dev.rotable.report.Columns.Column;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The rows that the page holds of one table.
 *
 * @param rest by the index of the last row of each group that was cut, how many rows are left out
 * @param lacksGroups whether whole groups are left out, which nothing then counts
 * @param origin the {@link Query} or the command line that gives the whole table
 */
record Listing(
    List<Column> columns,
    List<List<@Nullable Object>> rows,
    Map<Integer, Long> rest,
    boolean lacksGroups,
    Object origin) {}
