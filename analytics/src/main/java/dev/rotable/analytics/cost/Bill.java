package dev.rotable.analytics.cost;

import dev.rotable.analytics.job.Job;
import dev.rotable.ingest.flow.Key;
import dev.rotable.ingest.flow.Lookups;
import dev.rotable.ingest.match.Part;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one job cost: a charge for each of its MAFs, and the parts that it drew. */
record Bill(@Nullable String jobId, List<Charge> actions, List<Draw> draws) {

  static Bill of(Job job, CostSettings settings) {
    var actions = new JobActions(job.actions());
    return new Bill(
        job.id(), actions.charges(), new JobMaterial(actions, settings).draws(job.demands()));
  }

  boolean needsCatalog() {
    return draws.stream().anyMatch(Draw::needsCatalog);
  }

  Bill priced(Lookups parts) {
    var priced = new ArrayList<Draw>();
    for (Draw draw : draws) {
      if (draw.needsCatalog()) {
        draw.priced(parts.find(Part.class, Key.of(draw.partKey()))).ifPresent(priced::add);
      } else {
        priced.add(draw);
      }
    }
    return new Bill(jobId, actions, priced);
  }

  /** The actions, and the draws that count and have a price. */
  List<Charge> charges() {
    var charges = new ArrayList<>(actions);
    for (Draw draw : draws) {
      Charge.Slot slot = draw.slot();
      Double dollars = draw.dollars();
      if (draw.isCounted() && slot != null && dollars != null) {
        charges.add(Charge.ofMaterial(slot, dollars));
      }
    }
    return charges;
  }
}
