import json
import sys


def action(member, level):
    if level == 4:
        return "replace"
    return "repair" if level >= (2 if member == 0 else 3) else ""


for line in sys.stdin:
    states = json.loads(line)["states"]
    actions = [[action(*each) for each in enumerate(state)] for state in states]
    print(json.dumps({"actions": actions}), flush=True)
