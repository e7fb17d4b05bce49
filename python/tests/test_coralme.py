"""`ME_NLP`. The expected vectors follow from the LP by hand, and coralME's Quad MINOS gives the same."""

import sys
import tempfile
import unittest
from pathlib import Path
from unittest import mock

import sympy
from numpy.testing import assert_allclose
from support import MU

import me_toolbox


def problem(b=(0, 0), senses="EE"):
    fixed = {(0, 0): 1.0, (1, 1): 1.0, (1, 2): -1.0}
    return me_toolbox.ME_NLP(fixed, {(0, 1): -2 * MU}, b, [0, 0, 3], [0, 1, 0], [10, 100, 100], senses, {MU})


class StandIn(unittest.TestCase):
    def test_solvelp(self):
        x, pi, rc, status, basis = problem([1, 0], "GE").solvelp(1.0)
        assert_allclose(x, [10, 4.5, 4.5, -1, 0, -13.5])
        assert_allclose(pi, [-1.5, -3, -1])
        assert_allclose(rc, [1.5, 0, 0, 1.5, 3, 1])
        self.assertEqual((status, list(basis[:4])), ("optimal", [1, 3, 3, 1]))
        self.assertEqual(problem([1, 0], "LE").solvelp(1.0, basis, output_as_dict=True)["fluxes"][1], 100)
        self.assertEqual(problem().solvelp(10.0)[3], 1)

    def test_lambdas(self):
        whole, each = problem(), problem()
        whole.fn = ([(0, 1)], sympy.lambdify([MU], [-4 * MU]))
        whole.xl, whole.xu = (sympy.lambdify([MU], side) for side in (whole.xl, whole.xu))
        each.fn = {(0, 1): lambda mu: -4 * mu}
        each.xu = [lambda mu: 10 * mu, lambda mu: 100, lambda mu: 100]
        assert_allclose([whole.solvelp(2.0)[0][1], each.solvelp(2.0)[0][1]], [1.25, 2.5])

    def test_bisectmu_and_varyme(self):
        rate, x, _, _, _, status = problem().bisectmu(mumax=7.0)
        self.assertTrue(5 - 1e-6 <= rate <= 5 and status == "optimal")
        self.assertAlmostEqual(x[1], 5 / rate)
        self.assertEqual(problem().bisectmu()[0], 2)
        self.assertEqual(problem().bisectmu(6.0, 7.0, 2)[-1], 1)
        _, count, values = problem().varyme(1.0, [0, 0, 2, 2], [1, -1, 2, -2])
        self.assertEqual((count, list(values)), (4, [10, 2, 5, 1]))

    def test_never_takes_undecided_for_infeasible(self):
        with mock.patch.object(me_toolbox.ME_NLP, "solvelp", return_value=(None, None, None, 9, None)):
            self.assertRaisesRegex(me_toolbox.Undecided, "uncertified", problem().bisectmu)

    def test_takes_the_place_of_binaries_that_do_not_load(self):
        with tempfile.TemporaryDirectory() as folder, mock.patch.object(sys, "path", [folder, *sys.path]):
            Path(folder, "coralme/solver").mkdir(parents=True)
            Path(folder, "coralme/__init__.py").write_text("import coralme.solver.solver")
            Path(folder, "coralme/solver/solver.py").write_text("raise ImportError")
            me_toolbox.use_in_coralme()
            self.assertIs(__import__("coralme").solver.solver.ME_NLP, me_toolbox.ME_NLP)
