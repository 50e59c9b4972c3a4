package dev.rotable.models.avcal;

/**
 * A flaw that dirty records left in the indenture structure. Its kind says how it was resolved.
 *
 * @param units the demands concerned, or the inductions of a part that has no demands
 */
public record IndentureFault(Kind kind, String part, Parent parent, long units) {

  public enum Kind {
    /** The link closes a cycle of better attested links. Its demands halt nothing. */
    CYCLE,
    /** The parent is a part with no records of its own. The demands halt nothing. */
    PARENT_NOT_SEEN,
    /** The parent is an aircraft type with no sorties. The demands halt nothing. */
    PARENT_NOT_FLOWN,
    /** The parent was demanded but never inducted. The rate is per demand of the parent. */
    PARENT_NOT_INDUCTED,
    /** Some demands have no parent. They are shared among the part's parents in proportion. */
    SHARED_AMONG_PARENTS,
    /** No demand has a parent. The part is placed where its inductions came from. */
    PLACED_BY_INDUCTIONS,
    /** No record has a parent. The part is placed on the only aircraft type that flew. */
    PLACED_ON_ONLY_TYPE,
    /** No record has a parent, and no single type flew. The demands halt nothing. */
    NO_PARENT
  }
}
