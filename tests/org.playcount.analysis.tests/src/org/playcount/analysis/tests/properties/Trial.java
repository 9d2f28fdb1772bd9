package org.playcount.analysis.tests.properties;

import java.util.function.Predicate;
import org.playcount.base.Thresholds;

/**
 * A random program, and what has to hold for it.
 *
 * @param check throws if it does not hold, and tells whether the program was easy enough for that to mean much
 */
record Trial(String text, Predicate<Thresholds> check) {}
