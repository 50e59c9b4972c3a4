/**
 * The mathematics of Rotable, as a library with no engine and no input or output. Each model is a
 * package, whose description names the class to start at. An argument that is out of range is
 * refused with an {@link IllegalArgumentException} that gives the value and the rule.
 */
package dev.rotable.models;
