package dev.rotable.synthetic;

import static dev.rotable.schemas.RecordKind.FLIGHT;
import static dev.rotable.schemas.RecordKind.MAF;

import dev.rotable.schemas.RecordKind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Which part of the history reaches the files, and in what shape. */
final class Extract {
  private static final String TRUTH = "truth/misalignment.csv";
  private static final int EVERY_SITE = -1;

  /** Records of one kind that are left out, from the first day to the last, both included. */
  private record Cut(Misalignment cause, RecordKind kind, int site, int firstDay, int lastDay) {}

  private final Spec spec;
  private final Cruise cruise;
  private final List<Cut> cuts = new ArrayList<>();

  Extract(Spec spec, Cruise cruise) {
    this.spec = spec;
    this.cruise = cruise;
    for (Misalignment cause : spec.misalignments) {
      cause.requireRoomIn(spec);
      cuts.addAll(draw(cause));
    }
  }

  boolean leavesOut(RecordKind kind, Site site, int time) {
    // Work that arises from the last day's flying may be dated just after it.
    int day = Math.min(time, cruise.end()) / Cruise.DAY;
    for (Cut cut : cuts) {
      boolean here = cut.site == EVERY_SITE || cut.site == site.index;
      if (cut.kind == kind && here && day >= cut.firstDay && day <= cut.lastDay) {
        return true;
      }
    }
    return false;
  }

  boolean hasMonthlyHours() {
    return spec.misalignments.contains(Misalignment.MONTHLY_HOURS);
  }

  String nameOnFlights(int site) {
    return spec.misalignments.contains(Misalignment.SITE_NAMES_DIFFER)
        ? "AIR WING " + (site + 1)
        : Site.name(site);
  }

  /** Writes down what was cut or changed. An aligned deployment has no such file. */
  void describe(Folder folder) throws IOException {
    if (spec.misalignments.isEmpty()) {
      folder.delete(TRUTH);
      return;
    }
    Sheet sheet = folder.sheet(TRUTH, "misalignment kind site first_day last_day written_as");
    for (Cut cut : cuts) {
      describe(sheet, cut, "");
    }
    if (hasMonthlyHours()) {
      describe(sheet, throughout(Misalignment.MONTHLY_HOURS, FLIGHT, EVERY_SITE), "monthly totals");
    }
    if (spec.misalignments.contains(Misalignment.SITE_NAMES_DIFFER)) {
      for (int site = 0; site < spec.siteCount(); site++) {
        Cut renamed = throughout(Misalignment.SITE_NAMES_DIFFER, FLIGHT, site);
        describe(sheet, renamed, nameOnFlights(site));
      }
    }
  }

  private void describe(Sheet sheet, Cut cut, String writtenAs) {
    sheet.add(
        cut.cause.label(),
        cut.kind.label(),
        cut.site == EVERY_SITE ? "" : Site.name(cut.site),
        cruise.date(cut.firstDay).toString(),
        cruise.date(cut.lastDay).toString(),
        writtenAs);
  }

  /** Each cause has its own draws, so that adding one does not move the dates of another. */
  private List<Cut> draw(Misalignment cause) {
    Chance chance = new Chance(spec.seed, cause.label());
    int months = spec.months;
    return switch (cause) {
      case MAFS_START_LATE -> List.of(lateStart(cause, MAF, chance));
      case FLIGHTS_START_LATE -> List.of(lateStart(cause, FLIGHT, chance));
      case MAFS_END_EARLY -> List.of(earlyEnd(cause, MAF, chance));
      case FLIGHTS_END_EARLY -> List.of(earlyEnd(cause, FLIGHT, chance));
      case MAFS_END_MID_MONTH -> List.of(midMonthEnd(cause, MAF, chance));
      case FLIGHTS_END_MID_MONTH -> List.of(midMonthEnd(cause, FLIGHT, chance));
      case HOLE_IN_MAFS -> holes(cause, List.of(MAF), chance);
      case HOLE_IN_FLIGHTS -> holes(cause, List.of(FLIGHT), chance);
      case HOLE_IN_BOTH -> holes(cause, List.of(MAF, FLIGHT), chance);
      case SITE_REPORTS_LATE ->
          List.of(months(cause, MAF, lateSite(), 0, chance.between(months / 2, months * 3 / 4)));
      case SITE_NEVER_REPORTS ->
          List.of(throughout(cause, MAF, (lateSite() + 1) % spec.siteCount()));
      case MONTHLY_HOURS, SITE_NAMES_DIFFER -> List.of();
    };
  }

  private int lateSite() {
    return new Chance(spec.seed, "late site").below(spec.siteCount());
  }

  private Cut lateStart(Misalignment cause, RecordKind kind, Chance chance) {
    return months(cause, kind, EVERY_SITE, 0, monthsMissingAtOneEnd(chance));
  }

  private Cut earlyEnd(Misalignment cause, RecordKind kind, Chance chance) {
    int missing = monthsMissingAtOneEnd(chance);
    return months(cause, kind, EVERY_SITE, spec.months - missing, missing);
  }

  private int monthsMissingAtOneEnd(Chance chance) {
    return chance.between(Math.max(1, spec.months / 4), spec.months / 2);
  }

  private Cut midMonthEnd(Misalignment cause, RecordKind kind, Chance chance) {
    int firstDay = cruise.daysBefore(spec.months - 1) + chance.between(5, 20);
    return new Cut(cause, kind, EVERY_SITE, firstDay, cruise.days() - 1);
  }

  private List<Cut> holes(Misalignment cause, List<RecordKind> kinds, Chance chance) {
    int length = chance.between(Math.max(1, spec.months / 6), spec.months / 3);
    int first = chance.between(1, spec.months - length - 1);
    return kinds.stream().map(kind -> months(cause, kind, EVERY_SITE, first, length)).toList();
  }

  private Cut throughout(Misalignment cause, RecordKind kind, int site) {
    return months(cause, kind, site, 0, spec.months);
  }

  private Cut months(Misalignment cause, RecordKind kind, int site, int first, int length) {
    return new Cut(
        cause, kind, site, cruise.daysBefore(first), cruise.daysBefore(first + length) - 1);
  }
}
