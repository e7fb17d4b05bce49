"""Prints the rows of python.ts: a job, its time with me_toolbox, and its time with GLPK."""

import gzip
import json
import statistics
import sys
import time

import cobra

import me_toolbox


def seconds(job):
    started = time.perf_counter()
    job()
    return time.perf_counter() - started


def warm_milliseconds(model, solve):
    """The median of 200 changes of the oxygen uptake, each with its solve."""

    def step(number):
        model.reactions.EX_o2_e.lower_bound = -5 - number / 20
        solve()

    with model:
        solve()
        return 1000 * statistics.median(seconds(lambda: step(number)) for number in range(200))


with gzip.open(sys.argv[1], "rt") as file:
    theirs = cobra.io.load_json_model(file)
theirs.solver = "glpk"
ours = theirs.copy()
ours.solver = "me"
rows = [
    [f"One bound and {name}, ms", *(warm_milliseconds(model, getattr(model, name)) for model in (ours, theirs))]
    for name in ("slim_optimize", "optimize")
]
# The start of Node counts too.
me_toolbox.shutdown()
rows.append([
    "FVA on all cores, s",
    seconds(lambda: me_toolbox.fva(theirs)),
    seconds(lambda: cobra.flux_analysis.flux_variability_analysis(theirs)),
])
print(json.dumps(rows))
