package dev.rotable.models.avcal;

/**
 * The work left undone once N cannibalized aircraft of each type are tolerated.
 *
 * @param actions AWP(N): maintenance actions awaiting parts on the other aircraft
 * @param badParts P(N): part applications that halt more than N actions
 */
public record Awp(long actions, long badParts) {
  static final Awp NONE = new Awp(0, 0);

  Awp plus(Awp other) {
    return new Awp(actions + other.actions, badParts + other.badParts);
  }
}
