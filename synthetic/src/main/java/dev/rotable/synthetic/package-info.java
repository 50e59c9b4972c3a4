/**
 * A seeded simulation of a carrier deployment. {@link dev.rotable.synthetic.Deployment} is the way
 * in: it designs the parts, flies each site's air wing, and writes the forms with their dirt and
 * their ground truth.
 */
package dev.rotable.synthetic;
