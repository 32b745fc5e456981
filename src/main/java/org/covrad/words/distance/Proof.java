package org.covrad.words.distance;

import java.util.function.ToIntFunction;
import org.covrad.core.runtime.Context;

/**
 * What is left to do, to find a word lighter than a goal or to prove that there is none.
 *
 * @param seconds one core's, for all the steps
 * @param firstSeconds for the next one
 * @param first takes that step, and returns a weight that no word is below but those found
 */
record Proof(double seconds, double firstSeconds, ToIntFunction<Context> first) {}
