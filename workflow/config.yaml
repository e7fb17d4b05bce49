# Override any of these with --config KEY=VALUE, or with your own --configfile.

# How to start the toolbox on a compute node.
me: me

model: models/ecoli-central.json
# Changes to the model, for the first solve and the shards alike: --bound, --medium, --mu and so on.
changes: ""

# fva, knockout or sweep, and its own options, such as "--fraction 0.9" or "--genes --pairs".
analysis: fva
options: ""

# The merged table is RESULTS/ANALYSIS.FORMAT, in csv, tsv, json or html.
results: results
format: csv

shards: 4
# For each shard. A retry gets twice the memory and time, the next three times, and so on.
threads: 1
mem_mb: 2000
minutes: 60
retries: 2
