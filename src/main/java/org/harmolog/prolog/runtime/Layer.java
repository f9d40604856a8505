package org.harmolog.prolog.runtime;

/** Whose clauses these are, which decides who may replace them. */
public enum Layer {
  /** Built in, and never replaced. */
  SYSTEM,
  /** A user's definition hides these from the user's own clauses, without a word. */
  LIBRARY,
  /** Background knowledge: a user's definition replaces these for everyone, with a warning. */
  VOCABULARY,
  USER
}
