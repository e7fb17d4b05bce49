"""The fast paths against COBRApy with GLPK, and on a live ME model."""

import inspect
import tempfile
import unittest
from pathlib import Path

from cobra import Model, flux_analysis
from cobra.exceptions import Infeasible
from numpy.testing import assert_allclose
from pandas.testing import assert_frame_equal
from support import ECOLI, MU, Item, ecoli

import me_toolbox


def by_ids(table):
    return table.sort_values("ids", key=lambda ids: ids.map(lambda some: sorted(some))).reset_index(drop=True)


class Metabolic(unittest.TestCase):
    def test_fba(self):
        model = ecoli("glpk")
        ours, theirs = me_toolbox.fba(ECOLI), model.optimize()
        self.assertEqual(list(ours.fluxes.index), list(theirs.fluxes.index))
        self.assertAlmostEqual(ours.objective_value, theirs.objective_value)
        self.assertAlmostEqual(ours.reduced_costs["ATPM"], theirs.reduced_costs["ATPM"])
        self.assertAlmostEqual(me_toolbox.pfba(model).objective_value, flux_analysis.pfba(model).objective_value, 5)

    def test_fva_keeps_what_only_the_solver_has(self):
        with ecoli("glpk") as model:
            flux = model.reactions.PGI.flux_expression - 2 * model.reactions.CS.forward_variable
            model.add_cons_vars(model.problem.Constraint(flux, lb=1))
            reports = []
            ours = me_toolbox.fva(model, fraction_of_optimum=0.9, progress=reports.append)
            assert_frame_equal(ours, flux_analysis.flux_variability_analysis(model, fraction_of_optimum=0.9), atol=1e-6)
            self.assertEqual(reports[0]["total"], len(ours))
            model.add_cons_vars(model.problem.Variable("extra"))
            self.assertRaisesRegex(me_toolbox.InputError, "extra", me_toolbox.fva, model)

    def test_deletions_and_blocked(self):
        model = ecoli("glpk")
        for name, items in (("single_reaction_deletion", None), ("double_gene_deletion", model.genes[:4])):
            ours, theirs = (by_ids(getattr(module, name)(model, items)) for module in (me_toolbox, flux_analysis))
            assert_frame_equal(ours, theirs, atol=1e-6)
        self.assertCountEqual(me_toolbox.find_blocked_reactions(model), flux_analysis.find_blocked_reactions(model))

    def test_sweep_and_limits(self):
        with ecoli("glpk") as model:
            price = model.optimize().reduced_costs["EX_glc__D_e"] / 2
            self.assertAlmostEqual(me_toolbox.limits(model).derivative["EX_glc__D_e.lb"], price)
            table = me_toolbox.sweep(model, {"EX_o2_e.lb": [0, -5]}, track=["EX_o2_e"])
            for _, row in table.iterrows():
                model.reactions.EX_o2_e.lower_bound = row["EX_o2_e.lb"]
                assert_allclose([row.objective, row.EX_o2_e], [model.slim_optimize(), row["EX_o2_e.lb"]], atol=1e-7)

    def test_failures(self):
        with ecoli("glpk") as model:
            self.assertRaisesRegex(me_toolbox.InputError, "PGX", me_toolbox.fva, model, ["PGX"])
            with self.assertWarnsRegex(UserWarning, "time_limit"):
                self.assertEqual(me_toolbox.fba(model, time_limit=0).status, "time_limit")
            model.reactions.EX_glc__D_e.lower_bound = 0
            self.assertRaises(Infeasible, me_toolbox.fva, model)


class Edits(unittest.TestCase):
    def test_genes_that_are_knocked_out(self):
        with ecoli("glpk") as model:
            # The two isozymes of aconitase.
            model.genes.b0118.knock_out()
            ours = by_ids(me_toolbox.single_gene_deletion(model))
            assert_frame_equal(ours, by_ids(flux_analysis.single_gene_deletion(model)), atol=1e-6)
            self.assertEqual(list(ours.growth[ours.ids == {"b1276"}]), [0])

    def test_balances_edited_in_the_solver(self):
        def remove(model, balance):
            model.solver.remove(balance)

        def free(model, balance):
            balance.lb = balance.ub = None

        def setting(name, value):
            def edit(model, balance):
                reaction = model.reactions.get_by_id(name)
                balance.set_linear_coefficients({reaction.forward_variable: value, reaction.reverse_variable: -value})

            return edit

        for edit in (remove, free, setting("PDH", -3), setting("PDH", 0), setting("ATPM", -0.5)):
            models = [ecoli(solver).copy() for solver in ("glpk", "me")]
            for model in models:
                edit(model, model.constraints.pyr_c)
            expected = models[0].slim_optimize()
            self.assertGreater(abs(expected - ecoli("glpk").slim_optimize()), 1e-3)
            with tempfile.TemporaryDirectory() as folder:
                me_toolbox.export_model(models[0], Path(folder, "m.json"))
                for model in (*models, Path(folder, "m.json")):
                    self.assertAlmostEqual(me_toolbox.fba(model).objective_value, expected, 6)

    def test_edits_that_cannot_go_across(self):
        model = ecoli("glpk").copy()
        model.constraints.atp_c.set_linear_coefficients({model.reactions.CS.forward_variable: 1})
        self.assertAlmostEqual(me_toolbox.fba(model).objective_value, model.slim_optimize(), 6)
        self.assertRaisesRegex(me_toolbox.InputError, "directions of CS", me_toolbox.sweep, model, {"CS.lb": [-1]})
        model.constraints.atp_c.set_linear_coefficients({model.reactions.PGI.forward_variable: 1})
        self.assertRaisesRegex(me_toolbox.InputError, "directions of PGI", me_toolbox.fba, model)
        with tempfile.TemporaryDirectory() as folder, self.assertWarnsRegex(UserWarning, "directions of PGI"):
            me_toolbox.export_model(model, Path(folder, "m.json"))
        model.solver.remove(model.reactions.PGI.reverse_variable)
        self.assertRaisesRegex(me_toolbox.InputError, "variable of PGI", me_toolbox.fba, model)


class Keywords(unittest.TestCase):
    def test_takes_all_of_cobrapy(self):
        names = [f"{count}_{kind}_deletion" for count in ("single", "double") for kind in ("gene", "reaction")]
        pairs = [(getattr(me_toolbox, name), getattr(flux_analysis, name)) for name in names]
        pairs += [
            (me_toolbox.fba, Model.optimize),
            (me_toolbox.pfba, flux_analysis.pfba),
            (me_toolbox.fva, flux_analysis.flux_variability_analysis),
            (me_toolbox.find_blocked_reactions, flux_analysis.find_blocked_reactions),
        ]
        for functions in pairs:
            ours, theirs = (inspect.getfullargspec(function).args[1:] for function in functions)
            self.assertEqual(ours, theirs)

    def test_deletions(self):
        model = ecoli("glpk")
        for name, options in (
            ("double_gene_deletion", {"gene_list1": ["b0118", "b3916"], "gene_list2": ["b1276", "b3916", "b1723"]}),
            ("double_reaction_deletion", {"reaction_list2": ["PGI"], "method": "fba", "processes": 1}),
        ):
            ours, theirs = (by_ids(getattr(module, name)(model, **options)) for module in (me_toolbox, flux_analysis))
            assert_frame_equal(ours, theirs, atol=1e-6)

    def test_nearest(self):
        """Two routes carry 6 and 4. Without the first, the second minimises (v - 4)^2 + 2 (v - 10)^2 at 8."""

        def reaction(name, **metabolites):
            return Item(id=name, metabolites=metabolites, lower_bound=0, upper_bound=10)

        reactions = [reaction("in", a=1), reaction("x", a=-1, b=1), reaction("y", a=-1, b=1), reaction("out", b=-1)]
        reactions[-1].objective_coefficient = 1
        model = Item(reactions=reactions, metabolites=[Item(id="a"), Item(id="b")])
        wild = Item(fluxes={"in": 10, "x": 6, "y": 4, "out": 10})
        for method, growth in (("moma", 8), ("linear moma", 10), ("room", 10)):
            table = me_toolbox.single_reaction_deletion(model, ["x"], method, wild, 2)
            assert_allclose(table.growth, [growth], 1e-12)

    def test_others(self):
        with ecoli("glpk") as model:
            model.reactions.BIOMASS.lower_bound = 0.1
            self.assertAlmostEqual(me_toolbox.fba(model, "minimize").objective_value, 0.1)
            options = {"objective": {model.reactions.ATPM: 1}, "reactions": ["ATPM"]}
            ours, theirs = me_toolbox.pfba(model, **options), flux_analysis.pfba(model, **options)
            assert_allclose([*ours.fluxes, ours.objective_value], [*theirs.fluxes, theirs.objective_value], 1e-6)
            self.assertAlmostEqual(me_toolbox.fba(model).objective_value, 1.094842, 6)
            self.assertCountEqual(
                me_toolbox.find_blocked_reactions(model, open_exchanges=True, processes=1),
                flux_analysis.find_blocked_reactions(model, open_exchanges=True),
            )
            model.reactions.BIOMASS.lower_bound = 9
            self.assertRaises(Infeasible, me_toolbox.fba, model, raise_error=True)

    def test_refusals(self):
        for function, keyword, value in (
            (me_toolbox.fva, "pfba_factor", 1.1),
            (me_toolbox.fva, "loopless", "quickly"),
            (me_toolbox.fva, "proceses", 2),
            (me_toolbox.pfba, "fraction_of_optimum", 0.5),
            (me_toolbox.fba, "fluxes", {"PGI": 1}),
            (me_toolbox.find_blocked_reactions, "zero_cutoff", 1e-6),
            (me_toolbox.single_gene_deletion, "method", "linear room"),
            (me_toolbox.single_gene_deletion, "delta", 0.1),
        ):
            self.assertRaisesRegex(me_toolbox.InputError, keyword, function, ECOLI, **{keyword: value})


class Symbolic(unittest.TestCase):
    def test_closed_form(self):
        """Growth at mu eats mu^2 of food, from two supplies of 1."""

        def reaction(name, coefficient, lower, upper):
            return Item(id=name, metabolites={"food": coefficient}, lower_bound=lower, upper_bound=upper)

        reactions = [reaction("a", 1, 0, 1), reaction("b", 1, 0, 1), reaction("grow", -MU, MU, MU)]
        model = Item(reactions=reactions, metabolites=[Item(id="food")])
        low, high = me_toolbox.growth(model, tolerance=1e-15).bracket
        self.assertTrue(low**2 <= 2 <= high**2 and high - low < 2e-15)
        assert_allclose(me_toolbox.fva(model, ["a"], mu=1.25), [[0.5625, 1]], 1e-15)
        assert_allclose(me_toolbox.knockout(model, reactions=["a"]).growth, [1], 1e-8)
        reactions[0].gene_reaction_rule = "b0001"
        model.genes = [Item(id="RNA_b0001", RNA_type="mRNA")]
        for genes in (None, model.genes):
            assert_allclose(me_toolbox.knockout(model, genes).growth, [1], 1e-8)
