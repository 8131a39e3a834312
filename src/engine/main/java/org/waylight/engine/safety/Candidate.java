package org.waylight.engine.safety;

import org.waylight.engine.search.Result;

/** A result that cannot be reported yet, since a safer one may still turn up. */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Candidate(Result result, long[] cost) {}
