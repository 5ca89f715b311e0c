import json
import sys

FAILED = 8  # a failed part is shown at its age limit

for line in sys.stdin:
    actions = [
        [int(FAILED in ages and age >= 7) for age in ages]
        for ages in json.loads(line)["states"]
    ]
    print(json.dumps({"actions": actions}), flush=True)
