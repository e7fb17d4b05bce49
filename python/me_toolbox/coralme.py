"""A stand-in for `coralme.solver.solver.ME_NLP`, coralME's wrapper of Quad MINOS."""

import importlib
import sys
import types
import warnings
from collections import defaultdict
from typing import Any, Dict, List, Optional, Sequence, Tuple

import numpy

from .errors import InputError, Undecided
from .program import Answer, Program, finite

#: The exit codes of MINOS. 9 is its "constraints cannot be satisfied accurately".
INFORM = {"infeasible": 1, "unbounded": 2, "limit": 3, "uncertified": 9}
#: MINOS's states for our basic, at lower, at upper and between. Its slacks are minus the rows, so their sides swap.
COLUMN_STATES, ROW_STATES = (3, 0, 1, 2), (3, 1, 0, 2)


class ME_NLP:
    """Maximises `c'x` with `(Sf + Se(mu)) x = b` and `xl(mu) <= x <= xu(mu)`.

    The attributes may be changed between solves, as coralME does. Every `precision` gives Quad.
    """

    def __init__(
        self,
        Sf: Any,
        Se: Any,
        b: Any,
        c: Any,
        xl: Any,
        xu: Any,
        cs: Any,
        mu: Any = None,
        lambdas: Any = None,
        Lr: Sequence[str] = (),
        Lm: Sequence[str] = (),
    ) -> None:
        self.Sf, self.Se, self.b, self.c, self.xl, self.xu, self.cs = Sf, Se, b, c, xl, xu, cs
        self.mu, self.fn, self.Lr, self.Lm = mu, lambdas, Lr, Lm
        # coralME writes the settings of MINOS here. They have no effect.
        self.opt_realdict: Dict[str, Dict[str, float]] = defaultdict(dict)
        self.opt_intdict: Dict[str, Dict[str, int]] = defaultdict(dict)
        self._program: Optional[Program] = None
        self._basis: Any = None

    def __getstate__(self) -> Dict[str, Any]:
        return dict(self.__dict__, _program=None, _basis=None)

    def _load(self, muf: Any) -> Program:
        """The LP at a rate. Only what differs from the last one will be sent."""
        symbols = [self.mu] if hasattr(self.mu, "free_symbols") else list(self.mu or ())
        rates = list(muf) if numpy.ndim(muf) else [muf] * (1 if self.mu is None else len(symbols))
        known: Dict[Any, float] = {}

        def at_rate(value: Any) -> Any:
            value = getattr(value, "magnitude", value)
            if not hasattr(value, "free_symbols"):
                return value(*rates) if callable(value) else value
            if value not in known:
                given = dict(zip(symbols, rates)) if self.mu is not None else dict.fromkeys(value.free_symbols, muf)
                known[value] = float(value.xreplace(given))
            return known[value]

        entries = dict(self.Sf)
        if isinstance(self.fn, (tuple, list)):
            entries.update(zip(self.fn[0], self.fn[1](*rates)))
        else:
            varying = self.Se if self.fn is None else self.fn
            entries.update((place, at_rate(value)) for place, value in varying.items())
        lower, upper = (side(*rates) if callable(side) else map(at_rate, side) for side in (self.xl, self.xu))

        program = self._sized()
        for column, bounds in enumerate(zip(lower, upper)):
            program.columns.set_bounds(column, *bounds)
        for row, (side, sense) in enumerate(zip(map(at_rate, self.b), self.cs)):
            program.rows.set_bounds(row, None if sense == "L" else side, None if sense == "G" else side)
        for row, terms in program.terms.items():
            for column in [column for column in terms if (row, column) not in entries]:
                program.set_coefficient(row, column, 0)
        for (row, column), value in entries.items():
            program.set_coefficient(int(row), int(column), finite(value))
        program.costs = {column: finite(cost) for column, cost in enumerate(self.c) if cost}
        return program

    def _sized(self) -> Program:
        program = self._program
        if program is None or (len(program.terms), len(program.columns.bounds)) != (len(self.b), len(self.c)):
            program = self._program = Program()
            for _ in self.b:
                program.add_row(0, 0)
            for _ in self.c:
                program.add_column(0, 0)
        return program

    def _solve(self, program: Program, basis: Any) -> Answer:
        columns, rows = len(self.c), len(self.b)
        start = None
        # The solver goes on from its last basis by itself, and then keeps its factors.
        if basis is not None and not numpy.array_equal(basis, self._basis):
            if len(basis) != columns + rows + 1:
                raise InputError(f"A basis of this model has {columns + rows + 1} entries, not {len(basis)}.")
            start = {
                "columns": [COLUMN_STATES.index(state) for state in basis[:columns]],
                "rows": [ROW_STATES.index(state) for state in basis[columns:-1]],
            }
        # coralME bounds growth by an earlier answer when it varies a metabolic model.
        answer = program.solve(basis=start, rounded=not (self.Se or self.fn or self.mu))
        states = answer.basis()
        self._basis = numpy.array(
            [*(COLUMN_STATES[s] for s in states[:columns]), *(ROW_STATES[s] for s in states[columns:]), 3], "i4"
        )
        return answer

    def solvelp(
        self, muf: Any, basis: Any = None, precision: str = "quad", probname: str = "", output_as_dict: bool = False
    ) -> Any:
        """`x, pi, rc, status, basis`. As in MINOS the objective is a last row, and slacks follow the columns."""
        program = self._load(muf)
        answer = self._solve(program, basis)
        slacks = [-program.activity(row, answer) for row in program.terms]
        x = numpy.concatenate([answer.vector("primal"), slacks, [-answer.objective]])
        pi = numpy.append(answer.vector("dual"), -1.0)
        rc = numpy.concatenate([answer.vector("reducedCosts"), -pi])
        status = "optimal" if answer.status == "optimal" else INFORM[answer.status]
        result = (x, pi, rc, status, self._basis.copy())
        if output_as_dict:
            return dict(zip(("fluxes", "shadow_prices", "reduced_costs", "status", "basis"), result))
        return result

    def bisectmu(
        self,
        mumin: float = 0.0,
        mumax: float = 2.0,
        maxIter: int = 100,
        basis: Any = None,
        tolerance: float = 1e-6,
        precision: str = "quad",
        verbose: bool = False,
        sense: str = "maximize",
    ) -> Tuple[Any, ...]:
        """`mu, x, pi, rc, basis, status` of the last feasible rate, or else of the last one tried.

        It tries the rates that coralME would. An LP that is neither solved nor proved infeasible raises `Undecided`.
        """

        def attempt(number: int, rate: float, start: Any) -> Tuple[Any, ...]:
            x, pi, rc, status, found = self.solvelp(rate, start, precision)
            if status not in ("optimal", INFORM["infeasible"]):
                word = next(word for word, code in INFORM.items() if code == status)
                raise Undecided(f"The LP at the growth rate {rate} ended as {word}, so the search cannot go on.")
            if verbose:
                print(f"{number:9}\t{rate:18.16f}\t{'Optimal' if status == 'optimal' else 'Not feasible'}")
            return rate, x, pi, rc, found, status

        if verbose:
            print("Iteration\t       Growth rate\tStatus")
        rising = sense == "maximize"
        last = attempt(0, mumax, basis)
        best: Tuple[Any, ...] = ()
        if rising and last[-1] == "optimal":
            return last
        for number in range(1, maxIter + 1):
            rate = (mumin + mumax) / 2
            last = attempt(number, rate, best[4] if best else None)
            feasible = last[-1] == "optimal"
            best = last if feasible else best
            if not rising and not best:
                raise InputError("To minimise, the middle of the range must be feasible. Lower mumax.")
            mumin, mumax = (rate, mumax) if feasible == rising else (mumin, rate)
            if abs(mumax - mumin) <= tolerance or mumax <= tolerance:
                break
        return best or last

    def varyme(
        self, mu_fixed: Any, obj_inds0: Any, obj_coeffs: Any, basis: Any = None, verbosity: bool = False
    ) -> Tuple[Any, int, Any]:
        """The indices, their count, and the flux of each column where that flux times its coefficient is largest.

        An unbounded flux is infinite. Any other without an optimum is NaN, with a warning.
        """
        program = self._load(mu_fixed)
        values: List[float] = []
        failures = set()
        for column, coefficient in zip(obj_inds0, obj_coeffs):
            if not 0 <= column < len(self.c):
                raise InputError(f"There is no column {column}.")
            program.costs = {int(column): finite(coefficient)}
            answer = self._solve(program, None if values else basis)
            if answer.status == "optimal":
                values += answer.values("primal", [column])
            elif answer.status == "unbounded":
                values.append(coefficient * numpy.inf)
            else:
                values.append(numpy.nan)
                failures.add(answer.status)
        if failures:
            warnings.warn(f"Some fluxes are NaN, since their LPs ended as {' or '.join(sorted(failures))}.")
        return obj_inds0, len(values), numpy.array(values)


def use_in_coralme() -> None:
    """Makes coralME solve with this `ME_NLP`. Call it before `import coralme` where MINOS does not load."""
    name = "coralme.solver.solver"
    is_loaded = name in sys.modules
    # With a module in its place, coralME never looks for its binaries.
    module: Any = sys.modules.setdefault(name, types.ModuleType(name))
    module.ME_NLP = ME_NLP
    try:
        setattr(importlib.import_module("coralme.solver"), "solver", module)
    except BaseException:
        if not is_loaded:
            sys.modules.pop(name, None)
        raise
