"""The functions that follow from the commands: against the command itself, COBRApy with GLPK, and sums by hand."""

import csv
import json
import math
import os
import shlex
import signal
import subprocess
import tempfile
import unittest
import warnings
from decimal import Decimal
from pathlib import Path
from unittest import mock

import cobra
import pandas
from cobra import flux_analysis
from cobra.exceptions import Infeasible
from numpy.testing import assert_allclose
from support import ECOLI, ROOT, ecoli, symbolic_model

import me_toolbox
from me_toolbox import commands_generated, connection
from me_toolbox.interface import STATUSES
from me_toolbox.node import server_command

CELL = ROOT / "models/small-me.json"
MEDIUM = {"EX_glc__D_e": 8, "EX_o2_e": 12, "EX_nh4_e": 1000, "EX_pi_e": 1000, "EX_h2o_e": 1000, "EX_h_e": 1000}
EDITS = {"medium": MEDIUM, "bounds": {"ATPM": (5, None)}, "delete": ["b4025"], "add": "LEAK: ac_c -->"}
EDIT_WORDS = "--medium medium.csv --bound ATPM=5: --delete b4025 --add 'LEAK: ac_c -->'"
#: For each analysis: its model, its keywords, and the same as words. A metabolic model also gets the edits above.
CASES = [
    ("info", ECOLI, {}, ""),
    ("show", ECOLI, {"term": "atp_c"}, "atp_c"),
    ("consistency", ECOLI, {"exclude": "CS", "add": "X: atp_c --> adp_c"}, "--exclude CS --add 'X: atp_c --> adp_c'"),
    ("blocked", ECOLI, {"open_exchanges": True}, "--open-exchanges"),
    ("fba", ECOLI, {"parsimonious": True}, "--parsimonious"),
    ("fba", ECOLI, {"nearest": "linear-moma"}, "--nearest linear-moma"),
    ("fba", CELL, {"mu": 1, "table": "proteome"}, "--mu 1 --table proteome"),
    ("fva", ECOLI, {"fraction": 0.9, "reactions": ["CS", "SUCD"]}, "--fraction 0.9 --reactions CS,SUCD"),
    ("fva", ECOLI, {"loopless": True, "objective": "ATPM"}, "--loopless --objective ATPM"),
    ("growth", CELL, {"bound": {"EX_food": (-2, None)}, "tolerance": 1e-6}, "--bound EX_food=-2: --tolerance 1e-6"),
    ("sample", ECOLI, {"count": 8, "seed": 3, "reactions": "CS,PFK"}, "--count 8 --seed 3 --reactions CS,PFK"),
    ("diagnose", ECOLI, {"bound": "EX_nh4_e=0:", "remedies": 1}, "--bound EX_nh4_e=0: --remedies 1"),
    ("limits", ECOLI, {"closed": True}, "--closed"),
    ("knockout", ECOLI, {"reactions": ["CS", "PFK", "ENO"], "pairs": True}, "--reactions CS,PFK,ENO --pairs"),
    ("knockout", ECOLI, {"essential": True, "precision": "double"}, "--essential --precision double"),
    ("knockout", CELL, {"delete": "enzA"}, "--delete enzA"),
    ("lethals", ECOLI, {"order": 1, "reactions": "all"}, "--order 1 --reactions"),
    ("medium", ECOLI, {"growth": 0.1, "fewest": True}, "--growth 0.1 --fewest"),
    ("gapfill", ECOLI, {"growth": 0.87, "from_": "universe.json"}, "--growth 0.87 --from universe.json"),
    ("envelope", ECOLI, {"product": "EX_ac_e", "points": 3}, "--product EX_ac_e --points 3"),
    ("sweep", ECOLI, {"vary": {"ATPM.ub": [1, 9]}, "track": ["CS"]}, "--vary ATPM.ub=1,9 --track CS"),
    ("sweep", CELL, {"vary": "EX_food.lb=-1:-5:3"}, "--vary EX_food.lb=-1:-5:3"),
    ("compare", ECOLI, {"settings": "minos"}, "--settings minos"),
    ("robustness", ECOLI, {"round": 2}, "--round 2"),
]


def universe():
    model = cobra.Model("universe")
    reaction = cobra.Reaction("O2_IN", lower_bound=0, upper_bound=1000)
    reaction.add_metabolites({cobra.Metabolite("o2_c", compartment="c"): 1})
    model.add_reactions([reaction])
    return model


def command_csv(words):
    node, server = server_command()[0], Path(server_command()[-1])
    line = [node, server.with_name("me.js"), *words, "--format", "csv", "--threads", "1"]
    done = subprocess.run(line, capture_output=True, text=True)
    assert done.stdout, done.stderr
    return list(csv.reader(done.stdout.splitlines()))


def as_rows(result):
    """Any function's result with the command's columns."""
    table = result.table if isinstance(result, cobra.Solution) else result
    if isinstance(table.attrs.get("status"), dict):
        return table.assign(reaction=table.index, status=list(table.attrs["status"].values()))
    return table.reset_index() if table.index.name else table


def is_same(ours, text):
    if isinstance(ours, (list, set)):
        return sorted(ours) == sorted(filter(None, text.replace(";", " ").replace("+", " ").split()))
    if isinstance(ours, bool):
        return text == json.dumps(ours)
    if isinstance(ours, (int, float)):
        return text == "" if math.isnan(ours) else ours == float(text)
    return (ours or "") in (text, STATUSES.get(text))


class InFolder(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.addCleanup(os.chdir, os.getcwd())
        # The Node process must not be the one to resolve a relative path.
        connection.connect()
        os.chdir(folder.name)
        caught = warnings.catch_warnings()
        caught.__enter__()
        self.addCleanup(caught.__exit__)
        warnings.simplefilter("ignore")


class SameRows(InFolder):
    def check(self, stop, stop_words):
        Path("medium.csv").write_text("reaction,limit\n" + "".join(f"{key},{MEDIUM[key]}\n" for key in MEDIUM))
        cobra.io.save_json_model(universe(), "universe.json")
        for name, path, keywords, words in CASES:
            with self.subTest(name=name, words=words):
                edits, edit_words = (EDITS, EDIT_WORDS) if path == ECOLI and "add" not in keywords else ({}, "")
                header, *rows = command_csv([name, path, *shlex.split(f"{words} {edit_words} {stop_words}")])
                try:
                    table = as_rows(getattr(me_toolbox, name)(path, **keywords, **edits, **stop, threads=1))
                except me_toolbox.Undecided:
                    self.assertTrue(stop and not rows)
                    continue
                self.assertTrue(stop or rows)
                self.assertCountEqual(table.columns, header)
                self.assertEqual(len(table), len(rows))
                for place, column in enumerate(header):
                    pairs = zip(table[column], (row[place] for row in rows))
                    self.assertEqual([pair for pair in pairs if not is_same(*pair)], [], column)

    def test_finished(self):
        self.assertCountEqual({name for name, *_ in CASES}, commands_generated.__all__)
        self.check({}, "")

    def test_stopped(self):
        self.check({"time_limit": 0}, "--time-limit 0")


class Values(InFolder):
    def test_edits_of_a_live_model(self):
        with ecoli("glpk") as model:
            edits = dict(EDITS, add=None, delete=[model.genes.b4025], bounds={model.reactions.ATPM: (5, math.inf)})
            ours = me_toolbox.fba(model, **edits)
            ranges = me_toolbox.fva(model, ["CS"], fraction=0.5, **edits)
            lethal = me_toolbox.lethals(model, order=1, **edits)
            least = me_toolbox.medium(model, 0.1, **edits)
            envelope = me_toolbox.envelope(model, model.reactions.EX_ac_e, points=2, **edits)
            model.medium = MEDIUM
            model.reactions.ATPM.lower_bound = 5
            model.genes.b4025.knock_out()
            self.assertAlmostEqual(ours.objective_value, model.slim_optimize())
            assert_allclose(ranges, flux_analysis.flux_variability_analysis(model, ["CS"], fraction_of_optimum=0.5))
            essential = flux_analysis.find_essential_genes(model, threshold=1e-6)
            self.assertCountEqual([ids[0] for ids in lethal.ids], [gene.id for gene in essential])
            self.assertAlmostEqual(least.limit.sum(), cobra.medium.minimal_medium(model, 0.1).sum(), 6)
            self.assertGreaterEqual(me_toolbox.fba(model, medium=least).objective_value, 0.1)
            model.objective = "EX_ac_e"
            self.assertAlmostEqual(envelope.maximum[0], model.slim_optimize())

    def test_tables_of_pandas(self):
        with ecoli("glpk") as model:
            wild = model.optimize()
            frame = pandas.DataFrame({"lower": [-5.0], "upper": [math.nan]}, index=["EX_o2_e"])
            ours = me_toolbox.fba(model, bounds=frame, medium=pandas.Series(model.medium), delete=[])
            nearest = me_toolbox.fba(model, nearest="linear-moma", reference=wild, bounds={})
            self.assertAlmostEqual(nearest.objective_value, wild.objective_value, 6)
            scored = me_toolbox.knockout(model, ["b2416", "b4025"], observed={"b2416": True, "b4025": False})
            self.assertEqual(list(scored.essential), [True, False])
            model.reactions.EX_o2_e.lower_bound = -5
            self.assertAlmostEqual(ours.objective_value, model.slim_optimize())

    def test_live_universe(self):
        filled = me_toolbox.gapfill(
            ecoli("glpk"), 0.6, universe(), bounds={"EX_o2_e": (0, 0)}, costs={"O2_IN": 3}, model_out="filled.json"
        )
        self.assertIn("O2_IN", str(filled.values))
        self.assertGreater(cobra.io.load_json_model("filled.json").slim_optimize(), 0.6)

    def test_charges_and_annotations_go_along(self):
        model = ecoli("glpk").copy()
        model.metabolites.f6p_c.charge += 1
        model.reactions.PGI.annotation["ec-code"] = "9.8.7.6"
        theirs = [reaction.id for reaction in model.metabolites.f6p_c.reactions if reaction.id != "BIOMASS"]
        self.assertCountEqual(me_toolbox.consistency(model).id, theirs)
        self.assertIn("PGI", str(me_toolbox.show(model, "9.8.7.6").values))

    def test_crossed_bounds_are_a_row(self):
        for vary in ({"ATPM.ub": [1, 20]}, {"ATPM.ub": [1, 20], "PGI.lb": [-9], "CS.lb": [0]}):
            table = me_toolbox.sweep(ecoli("glpk"), vary)
            self.assertEqual(list(table.status), ["infeasible", "optimal"])
            assert_allclose(table.objective, [math.nan, ecoli("glpk").slim_optimize()])

    def test_proteome(self):
        for model in (CELL, symbolic_model(CELL)):
            solution = me_toolbox.growth(model, bounds={"EX_food": (-2, None)})
            self.assertAlmostEqual(solution.proteome.sum(), 1)
            self.assertEqual(solution.proteome.idxmax(), me_toolbox.growth(CELL, bound="EX_food=-2:").proteome.idxmax())
            self.assertEqual(len(solution.reduced_costs), len(solution.fluxes))

    def test_compare_many(self):
        Path("broken.json").write_text("{")
        with self.assertWarnsRegex(UserWarning, "broken.json"):
            table = me_toolbox.compare([ECOLI, "broken.json", ecoli("glpk")], threads=2)
        growth = ecoli("glpk").slim_optimize()
        assert_allclose(table.quadObjective, [growth, growth])
        self.assertEqual(table.attrs["growing"], 2)
        self.assertEqual(list(me_toolbox.compare({"wild": ecoli("glpk")}).model), ["wild"])

    def test_digits(self):
        flux = me_toolbox.fva(ECOLI, ["ATPM"], digits=30, bound={"ATPM": ["1.00000000000000000001"] * 2})
        self.assertEqual(flux.maximum["ATPM"], Decimal("1.00000000000000000001"))

    def test_figure(self):
        me_toolbox.envelope(ECOLI, "EX_ac_e", points=3, plot="envelope.svg")
        self.assertIn("<svg", Path("envelope.svg").read_text())

    def test_cobrapy_shapes_take_more_than_the_command(self):
        self.assertEqual(len(me_toolbox.knockout(ECOLI, iter(["b4025"]), mu=1, threads=0)), 1)
        self.assertEqual(me_toolbox.fba(ECOLI, time_limit=-1).status, "time_limit")

    def test_a_search_that_meets_its_ceiling_keeps_its_fluxes(self):
        solution = me_toolbox.growth(CELL, max_mu=0.5)
        self.assertEqual((solution.status, solution.objective_value, len(solution.fluxes)), ("time_limit", 0.5, 10))


class Failures(unittest.TestCase):
    def test_bad_input(self):
        for text, keywords in (
            ("no keyword delte", {"delte": "b4025"}),
            ("PGX", {"bounds": {"PGX": (0, 1)}}),
            ("lower and upper", {"bounds": {"PGI": 0}}),
            ("medium cannot be 5", {"medium": 5}),
            ('not "4"', {"order": 4}),
            ("b9999", {"genes": ["b9999"]}),
        ):
            self.assertRaisesRegex(me_toolbox.InputError, text, me_toolbox.lethals, ECOLI, **keywords)
        self.assertRaisesRegex(me_toolbox.InputError, "not both", me_toolbox.fva, ECOLI, ["CS"], reactions=["CS"])

    def test_no_table(self):
        self.assertRaisesRegex(Infeasible, "whole medium", me_toolbox.medium, ECOLI, 9)

    def test_a_warning_names_the_caller(self):
        with self.assertWarnsRegex(UserWarning, "too short") as caught:
            me_toolbox.sample(ECOLI, count=3)
        self.assertEqual(caught.filename, __file__)

    def test_an_edit_may_open_a_direction(self):
        with ecoli("glpk") as model:
            model.add_cons_vars(model.problem.Constraint(model.reactions.CS.forward_variable, ub=5))
            self.assertEqual(me_toolbox.fba(model, bounds={"PGI": (0, 9)}).status, "optimal")
            with self.assertRaisesRegex(me_toolbox.InputError, "directions of CS"):
                me_toolbox.fba(model, bounds={"CS": (-1, 9)})

    def test_interrupt(self):
        process = connection.connect()
        with self.assertRaises(KeyboardInterrupt), mock.patch.object(connection, "STOP_SECONDS", 60):
            me_toolbox.lethals(ECOLI, order=3, progress=lambda _: signal.raise_signal(signal.SIGINT))
        self.assertIs(connection.connect(), process)
        self.assertEqual(me_toolbox.info(ECOLI).attrs["reactions"], 95)
