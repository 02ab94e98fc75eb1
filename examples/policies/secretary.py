"""The secretary rule at each right vertex, as a program that speaks JSON Lines."""
import json
import math
import sys

for line in sys.stdin:
    message = json.loads(line)
    if "run" in message:  # A new run: forget the last one, and do not reply.
        watched = math.floor(message["run"]["groups"] / math.e)
        best_seen = {}
        continue

    edges = [(w, left, right) for left, row in message["left"].items() for right, w in row.items()]
    free = set(message["free"])
    accepted = {}
    for weight, left, right in sorted(edges, reverse=True):
        is_record = weight > best_seen.get(right, 0)
        best_seen[right] = max(weight, best_seen.get(right, 0))
        if message["step"] > watched and is_record and right in free and left not in accepted:
            accepted[left] = right
            free.remove(right)

    pairs = [{"left": left, "right": right} for left, right in accepted.items()]
    print(json.dumps({"accepted": pairs}), flush=True)
