#!/usr/bin/env python3
"""Dijkstra's algorithm on a plain map, writing a trace that Waylight plays while it grows.

usage: dijkstra.py MAP.wmap.json FROM_VERTEX TO_VERTEX > run.jsonl
"""
import heapq
import json
import math
import sys

map_file, start, goal = sys.argv[1:]
with open(map_file, encoding="utf-8") as text:
    roads = json.load(text)["roads"]  # Waylight's own exports give every road its length.
moves = {}
for road in roads:
    moves.setdefault(road["from"], []).append((road["to"], road["length"]))
    if not road.get("oneway"):
        moves.setdefault(road["to"], []).append((road["from"], road["length"]))


def trace(kind, vertex, **values):
    """Writes one event. Keys that Waylight does not know, such as "waiting", become variables."""
    print(json.dumps({"type": kind, "id": vertex, "vertex": vertex, **values}), flush=True)


best, queue = {start: 0}, [(0, start)]
trace("source", start, g=0)
trace("destination", goal)
while queue:
    g, u = heapq.heappop(queue)
    if g > best[u]:
        continue  # A shorter way to u was queued after this one.
    trace("expanding", u, waiting=len(queue))
    if u == goal:
        trace("end", u)
        break
    for v, length in moves.get(u, []):
        if g + length < best.get(v, math.inf):
            best[v] = g + length
            heapq.heappush(queue, (best[v], v))
            trace("generating", v, pId=u, g=best[v])
        else:
            trace("pruning", v, pId=u, g=g + length)
