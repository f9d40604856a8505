package org.harmolog.explain;

import java.util.List;
import java.util.Map;

/**
 * Why a Prolog goal holds, or how far it got.
 *
 * @param holds false if the goal has no answer
 * @param answer the value of each variable, as text
 * @param steps the goals that were proved, each with its own as its parts. They have no shares. If
 *     the goal fails, these are the steps of the attempt that got furthest, and the last that does
 *     not hold is the one that stopped it.
 */
public record Proof(boolean holds, Map<String, String> answer, List<Claim> steps) {}
