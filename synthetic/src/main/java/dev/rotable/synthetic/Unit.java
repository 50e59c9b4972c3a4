package dev.rotable.synthetic;

import dev.rotable.synthetic.Part.Variant;

/** One physical repairable, or a handful of consumables, which have no serial number. */
record Unit(Part part, Variant variant, String serialNumber) {}
