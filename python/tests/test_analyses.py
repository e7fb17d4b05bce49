"""The fast paths against COBRApy with GLPK, and on a live ME model."""

import unittest

from cobra import flux_analysis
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
