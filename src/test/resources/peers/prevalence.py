"""Prints what SciPy makes of a CSV file with a row for each piece: value, matches and changes."""

import json
import sys

import numpy as np
import pandas as pd
from scipy import optimize, special, stats

pieces = pd.read_csv(sys.argv[1])
pieces["has"] = pieces.matches > 0
pieces["rate"] = pieces.matches / pieces.changes
figures = {}

if pd.api.types.is_numeric_dtype(pieces.value):
    x = (pieces.value - pieces.value.mean()).to_numpy()
    y = pieces.has.to_numpy(dtype=float)
    design = np.column_stack([np.ones(len(x)), x])
    fit = optimize.root(lambda w: design.T @ (y - special.expit(design @ w)), [0, 0], tol=1e-12)
    figures["slope"] = fit.x[1]
    figures["shares"] = stats.chi2.sf(len(x) * stats.pearsonr(x, y)[0] ** 2, 1)
    figures["rates"] = stats.spearmanr(pieces.value, pieces.rate)[1]
else:
    table = pd.crosstab(pieces.value, pieces.has)
    groups = dict(list(pieces.groupby("value")))
    if len(groups) == 2:
        figures["shares"] = stats.fisher_exact(table)[1]
    else:
        figures["shares"] = stats.chi2_contingency(table, correction=False)[1]
    figures["rates"] = stats.kruskal(*[group.rate for group in groups.values()])[1]
    figures["v"] = stats.contingency.association(table.to_numpy(), method="cramer")
    for value, group in groups.items():
        interval = stats.binomtest(int(group.has.sum()), len(group)).proportion_ci(method="wilson")
        rate = group.matches.sum() / group.changes.sum()
        error = stats.sem(group.matches - rate * group.changes) / group.matches.mean()
        low, high = stats.t.interval(0.95, len(group) - 1, np.log(1000 * rate), error)
        figures[value] = [interval.low, interval.high, np.exp(low), np.exp(high)]

print(json.dumps(figures))
