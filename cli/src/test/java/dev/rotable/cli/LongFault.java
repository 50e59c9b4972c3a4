package dev.rotable.cli;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** A test that starts too many processes for every build. CI and {@code bench/faults} run it. */
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfSystemProperty(named = "rotable.kills", matches = "[0-9]+")
@interface LongFault {}
