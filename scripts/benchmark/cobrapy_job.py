"""Runs one job in COBRApy, on one process, and reports it as the benchmark expects.

usage: cobrapy_job.py JOB MODEL.json
"""
import json
import resource
import sys
import time

import cobra
from cobra import flux_analysis

JOBS = {
    "fba": lambda model: model.optimize(),
    "fva": lambda model: flux_analysis.flux_variability_analysis(model, fraction_of_optimum=0.9, processes=1),
    "knockout": lambda model: flux_analysis.single_gene_deletion(model, processes=1),
    "blocked": lambda model: flux_analysis.find_blocked_reactions(model, processes=1),
}

loaded = cobra.io.load_json_model(sys.argv[2])
started = time.perf_counter()
JOBS[sys.argv[1]](loaded)
print(json.dumps({"seconds": time.perf_counter() - started}))
print("peak", resource.getrusage(resource.RUSAGE_SELF).ru_maxrss, file=sys.stderr)
