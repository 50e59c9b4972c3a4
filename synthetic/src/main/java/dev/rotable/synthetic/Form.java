package dev.rotable.synthetic;

import org.jspecify.annotations.Nullable;

/** A true record, filled in as the work goes on. {@link Clerk} writes it down. */
sealed interface Form {
  final class Maf implements Form {
    final String mcn;
    final String jcn;
    final Aircraft aircraft;
    final int receivedAt;
    String level = "O";
    String wuc = "";
    @Nullable Unit unit;
    @Nullable Unit parent;
    int quantity = 1;
    String actionTaken = "";
    String malfunction = "";
    String transaction = "";
    String typeMaintenance = "B";
    String whenDiscovered = "";
    int inWorkAt = Cruise.NEVER;
    int completedAt = Cruise.NEVER;
    double manHours;
    int awaitingPartsFrom = Cruise.NEVER;
    int awaitingPartsUntil = Cruise.NEVER;
    double materialCost;
    String discrepancy = "";
    String correctiveAction = "";

    Maf(Site site, String jcn, Aircraft aircraft) {
      mcn = site.nextMcn();
      receivedAt = site.agenda.now();
      this.jcn = jcn;
      this.aircraft = aircraft;
    }

    void code(String actionTaken, String malfunction, String transaction) {
      this.actionTaken = actionTaken;
      this.malfunction = malfunction;
      this.transaction = transaction;
    }
  }

  final class Requisition implements Form {
    final String documentNumber;
    final Maf job;
    final Unit replaced;
    final int quantity;
    final int orderedAt;
    int receivedAt = Cruise.NEVER;

    Requisition(Site site, Maf job, Unit replaced, int quantity) {
      documentNumber = site.nextDocumentNumber();
      orderedAt = site.agenda.now();
      this.job = job;
      this.replaced = replaced;
      this.quantity = quantity;
    }
  }

  record Flight(String id, Aircraft aircraft, int departedAt, int tenths, int sorties, int filedAt)
      implements Form {}
}
