"""COBRApy's own functions through `model.solver = "me"`, against GLPK and closed forms."""

import copy
import pickle
import unittest

from cobra import Reaction, flux_analysis
from numpy.testing import assert_allclose
from support import ecoli

import me_toolbox
from me_toolbox.interface import Constraint, Model, Objective, Variable


class AgainstGlpk(unittest.TestCase):
    def agree(self, job):
        results = []
        for solver in ("me", "glpk"):
            with ecoli(solver) as model:
                results.append(job(model))
        assert_allclose(*results, atol=1e-6)

    def test_fba_and_duals(self):
        def job(model):
            solution = model.optimize()
            return solution.objective_value, solution.shadow_prices["glc__D_e"], solution.reduced_costs["ATPM"]

        self.agree(job)

    def test_pfba(self):
        self.agree(lambda model: flux_analysis.pfba(model).objective_value)

    def test_fva(self):
        self.agree(lambda model: flux_analysis.flux_variability_analysis(model))
        self.agree(lambda model: flux_analysis.flux_variability_analysis(model, ["PGI", "PFK"], pfba_factor=1.1))

    def test_fva_in_forked_processes(self):
        self.agree(lambda model: flux_analysis.flux_variability_analysis(model, ["PGI", "PFK"], processes=2))

    def test_deletions(self):
        for delete in (flux_analysis.single_gene_deletion, flux_analysis.single_reaction_deletion):
            self.agree(lambda model: delete(model).sort_values("ids", key=lambda ids: ids.map(min)).growth)

    def test_envelope(self):
        columns = ["flux_minimum", "flux_maximum", "EX_o2_e"]
        self.agree(lambda model: flux_analysis.production_envelope(model, ["EX_o2_e"], points=6)[columns])

    def test_loopless(self):
        self.agree(lambda model: flux_analysis.loopless_solution(model).fluxes.abs().sum())

    def test_linear_moma(self):
        wild = flux_analysis.pfba(ecoli("me"))

        def job(model):
            model.reactions.PGI.knock_out()
            return flux_analysis.moma(model, wild).objective_value

        self.agree(job)

    def test_edits_and_their_undoing(self):
        def job(model):
            values = [model.slim_optimize()]
            with model:
                demand = Reaction("DEMAND", lower_bound=1)
                model.add_reactions([demand])
                demand.add_metabolites({model.metabolites.pyr_c: -2})
                values.append(model.slim_optimize())
                model.remove_reactions([model.reactions.PGI])
                values.append(model.slim_optimize())
                model.add_cons_vars(model.problem.Constraint(model.reactions.CS.flux_expression + 1, ub=2))
                values.append(model.slim_optimize())
                model.reactions.ATPM.add_metabolites({model.metabolites.atp_c: -1, model.metabolites.adp_c: 1})
                model.objective = "EX_co2_e"
                model.objective_direction = "min"
                values.append(model.slim_optimize())
            return values + [model.slim_optimize()]

        self.agree(job)


class Interface(unittest.TestCase):
    def test_stays_warm(self):
        model = ecoli("me")
        model.slim_optimize()
        with model:
            model.reactions.EX_glc__D_e.lower_bound *= 0.99
            model.slim_optimize()
            self.assertLess(model.solver.iterations, 5)

    def test_copies(self):
        model = ecoli("me")
        growth = ecoli("glpk").slim_optimize()
        for twin in (model.copy(), copy.deepcopy(model), pickle.loads(pickle.dumps(model))):
            self.assertIs(twin.problem, me_toolbox.interface)
            self.assertAlmostEqual(twin.slim_optimize(), growth)
            twin.reactions.EX_o2_e.lower_bound = 0
            self.assertAlmostEqual(twin.slim_optimize(), 0.2099, 4)
            self.assertAlmostEqual(model.slim_optimize(), growth)
        twin.solver = "glpk"
        self.assertAlmostEqual(twin.slim_optimize(), 0.2099, 4)

    def test_quadratic(self):
        x, y = Variable("x", lb=0), Variable("y", lb=0)
        total = Constraint(x + y, ub=1)
        model = Model(constraints=[total], objective=Objective((x - 2) ** 2 + (y - 2) ** 2 + x * y, direction="min"))
        self.assertEqual(model.optimize(), "optimal")
        assert_allclose([x.primal, y.primal, model.objective.value, total.dual], [0.5, 0.5, 4.75, -2.5], 1e-15)
        x.ub = 0.25
        model.optimize()
        assert_allclose([y.primal, total.primal], [0.75, 1], 1e-15)
        model.objective.direction = "max"
        self.assertRaisesRegex(me_toolbox.InputError, "concave", model.optimize)

    def test_quadratic_moma(self):
        with ecoli("me") as model:
            wild = flux_analysis.pfba(model)
            model.reactions.PGI.knock_out()
            nearest, linear = (flux_analysis.moma(model, wild, linear=flag) for flag in (False, True))
        distance, other = (((found.fluxes - wild.fluxes) ** 2).sum() for found in (nearest, linear))
        self.assertAlmostEqual(nearest.objective_value, distance)
        self.assertLess(distance, other)

    def test_widens_only_rounded_bounds(self):
        x = Variable("x", lb=1 / 3, ub=1 / 3)
        model = Model(constraints=[Constraint(3 * x, lb=1, ub=1)])
        self.assertEqual((model.optimize(), model.widened, x.primal), ("optimal", True, 1 / 3))
        x.set_bounds(0.33333333333333, 0.33333333333333)
        self.assertEqual(model.optimize(), "infeasible")

    def test_statuses(self):
        self.assertEqual(Model(objective=Objective(Variable("x", lb=0))).optimize(), "unbounded")
        model = ecoli("me").copy()
        model.solver.configuration.timeout = 0
        self.assertEqual(model.solver.optimize(), "time_limit")

    def test_timeout_of_another_solver(self):
        """That of optlang's hybrid solver is 0 where there is no limit."""
        for timeout, kept in ((0, None), (60, 60)):
            model = ecoli("glpk").copy()
            model.solver.configuration.timeout = timeout
            model.solver = "me"
            self.assertEqual(model.solver.configuration.timeout, kept)
            self.assertAlmostEqual(model.slim_optimize(), 1.094842, 6)

    def test_keeps_settings_for_other_solvers(self):
        model = Model()
        model.configuration.verbosity, model.configuration.presolve = 2, True
        for twin in (Model.clone(model), copy.deepcopy(model)):
            self.assertEqual((twin.configuration.verbosity, twin.configuration.presolve), (2, True))
            self.assertIsNot(twin.problem, model.problem)

    def test_refusals(self):
        self.assertRaises(TypeError, Model, problem="text")
        self.assertRaisesRegex(me_toolbox.InputError, "quadratic", Objective, Variable("x") ** 3)
        x = Variable("x", lb=0, ub=3, type="integer")
        model = Model(objective=Objective(x))
        self.assertRaisesRegex(me_toolbox.InputError, "integer variables, such as x", model.optimize)
        x.type = "continuous"
        model.add(Constraint(x**2, ub=1))
        self.assertRaisesRegex(me_toolbox.InputError, "linear", model.optimize)
        self.assertEqual((model.optimize(), x.primal), ("optimal", 3))
