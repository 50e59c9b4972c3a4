package dev.rotable.studies;

/** A sentence or a few, under the question that they answer. */
public record Sentence(String question, String text) {}
