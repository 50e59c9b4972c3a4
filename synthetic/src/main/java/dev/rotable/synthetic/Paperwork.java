package dev.rotable.synthetic;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;

/** Holds a site's forms while they are open, so that memory does not grow with the deployment. */
final class Paperwork {
  private final Set<Form> open = new LinkedHashSet<>();
  private final Consumer<Form> clerk;

  Paperwork(Consumer<Form> clerk) {
    this.clerk = clerk;
  }

  <F extends Form> F open(F form) {
    open.add(form);
    return form;
  }

  void file(Form form) {
    open.remove(form);
    clerk.accept(form);
  }

  /** Files what is still open, as it stands. */
  void fileTheRest() {
    open.forEach(clerk);
    open.clear();
  }
}
