"""Runs one of the jobs of choices.ts in COBRApy, on one process, and prints its seconds.

usage: cobrapy_choices.py JOB MODEL.json [UNIVERSE.json]
"""
import sys
import time

import cobra
from cobra import flux_analysis as analysis

JOBS = {
    "gapfill": lambda model, universe: analysis.gapfill(model, universe, 0.1, demand_reactions=False),
    "medium": lambda model: cobra.medium.minimal_medium(model, 0.5, minimize_components=True),
    "loopless": lambda model: analysis.flux_variability_analysis(
        model, loopless=True, fraction_of_optimum=0.9, processes=1
    ),
    "pairs": lambda model: analysis.double_gene_deletion(model, processes=1),
}

models = [cobra.io.load_json_model(path) for path in sys.argv[2:]]
started = time.perf_counter()
try:
    JOBS[sys.argv[1]](*models)
    outcome = ""
except (RuntimeError, cobra.exceptions.OptimizationError):
    outcome = "fails after "
print(f"{outcome}{time.perf_counter() - started:.1f}")
