package org.waylight.engine.safety;

import org.waylight.engine.search.Result;

/** A result with its cost, which cannot be reported yet because a safer one may still be found. */
@SuppressWarnings("ArrayRecordComponent") // Candidates are never tested for equality.
record Candidate(Result result, long[] cost) {}
