package dev.rotable.models.lateral;

import dev.rotable.models.experiment.Draws;

final class Replications {
  private Replications() {}

  /** One that logs everything, in a workspace that nothing has used. */
  static Replication fresh(Setup setup, Draws draws) {
    return new Replication(setup, draws, new Workspace(setup), Log.Detail.EVERYTHING);
  }
}
