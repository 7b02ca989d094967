"""The search for the cheapest selection: thin out all candidates, then exchange."""

from __future__ import annotations

import numpy as np

from ..progress import Progress
from ..sparse.arrays import Bools, Floats, Ints
from .pool import in_batches
from .selection import Selection, State
from .trial import ESSENTIAL, Trial, variance_prices

#: Rows in one trial.
_BATCH = 32
#: The exchanges of a run may touch about this many numbers. Work, not time, so that a run can be repeated.
_WORK = 1.5e9


def peel(state: State, progress: Progress) -> Bools:
    """Drop the rows that stay below the minimum redundancy with all others present; no design can contain them.

    Returns those that cannot leave, and lifts the minimum from them.
    """
    pool, stuck = state.pool, np.zeros(len(state.guarded), bool)
    while True:
        weak = np.flatnonzero(state.guarded & state.selection.chosen & (state.redundancy < pool.min_redundancy))
        if not len(weak):
            return stuck
        trial = Trial(state, weak[np.argsort(state.redundancy[weak], kind="stable")][:_BATCH])
        for place, row in enumerate(trial.rows.tolist()):
            if trial.redundancy[place] < pool.min_redundancy and not trial.drop(place) and trial.selection.chosen[row]:
                stuck[row], state.guarded[row] = True, False
        state.move_to(trial.selection)
        progress(0)


def thin(state: State, progress: Progress) -> list[tuple[Selection, float]]:
    """Drop rows until none can leave. Returns the selections on the way, each with its worst sd."""
    pool, path = state.pool, []
    open_rows = state.selection.removable(np.arange(len(pool.rows)))
    at_first = open_rows.sum()
    while len(rows := np.flatnonzero(open_rows & state.selection.chosen)):
        ranked = rows[np.argsort(_scores(state, rows, progress.part(*[1 - len(rows) / at_first] * 2)), kind="stable")]
        for batch in in_batches(ranked[: max(len(rows) // 4, _BATCH)], _BATCH):
            trial = Trial(state, batch)
            open_rows[trial.prune(most=max(1, min(len(batch) // 2, len(rows) // 8)))] = False
            state.move_to(trial.selection)
            progress(1 - len(rows) / at_first)
        path.append((state.selection, state.worst))
    return path


def _scores(state: State, rows: Ints, progress: Progress) -> Floats:
    """The loss of accuracy per saving, if each row left alone."""
    pool, damage = state.pool, []
    prices, columns = variance_prices(state.variance, pool.limit)[pool.point], state.cofactors[:, pool.coordinates]
    for part in in_batches(rows, 200):
        damage.append(pool.rows.take(part).times(columns) ** 2 @ prices)
        progress(0)
    pivots = np.maximum(1 - state.leverage[rows], ESSENTIAL)
    return np.concatenate(damage) / pivots / np.maximum(state.selection.savings(rows), 1e-200)


def exchange(state: State, allowed: Bools, effort: float, progress: Progress) -> list[Selection]:
    """Again and again: bring in substitutes, force a few rows out, and prune. Returns ever cheaper selections.

    As in annealing, a dearer selection is sometimes accepted, and less often towards the end.
    """
    pool, generator = state.pool, np.random.default_rng(0)
    found, everything = [state.selection], np.arange(len(allowed))
    free = allowed & ~pool.fixed
    rounds, work, done = effort * (40 + 5 * free.sum()), 0.0, 0.0
    step = float(pool.cost[free].mean()) + pool.setup_cost / 10 if free.any() else 0.0
    number = 0
    while step and effort and done < 1:
        number += 1
        removable = np.flatnonzero(state.selection.removable(everything))
        if not len(removable):
            break
        leaving = _leaving(state, removable, generator)
        entering = _substitutes(state, leaving, np.flatnonzero(allowed & ~state.selection.active), generator)
        moved = np.concatenate([leaving, entering])
        trial = Trial(state, np.concatenate([moved, _neighbours(state, moved, np.setdiff1d(removable, leaving))]))
        trial.add(np.arange(len(leaving), len(moved)))
        for place in range(len(leaving)):
            trial.drop(place)
        if trial.settle():
            trial.prune(np.exp(generator.normal(0, generator.choice([0.1, 0.7]), len(trial.rows))))
            # At equal cost, the selection with more slack is the better start for the next exchange.
            worse = (trial.selection.cost - state.selection.cost) / step + _strain(trial.variance, state)
            heat = (1 - done) * min(0.5, 8 / len(removable))
            if worse - _strain(state.variance, state) <= heat * generator.exponential():
                state.move_to(trial.selection)
                work += pool.size**2
            if trial.selection.cost <= found[-1].cost:
                found.append(trial.selection)
        work += 3e5 + trial.table.size * (len(moved) + pool.rows.columns.shape[1]) + 30 * pool.rows.columns.size
        done = max(number / rounds, work / (effort * _WORK))
        progress(min(done, 1))
    return found


def _strain(variance: Floats, state: State) -> float:
    return 0.3 * float(((variance / state.pool.limit) ** 2).sum())


def _leaving(state: State, removable: Ints, generator: np.random.Generator) -> Ints:
    """One or two rows, or all of a circle, or all of a station."""
    pool, row, lot = state.pool, generator.choice(removable), generator.random()
    if lot < 0.3 and pool.setup_cost:
        return removable[pool.station[removable] == pool.station[row]]
    if lot < 0.4 and pool.circle[row] >= 0:
        return removable[pool.circle[removable] == pool.circle[row]]
    if lot > 0.7:
        near = _neighbours(state, np.array([row]), removable[removable != row])[:6]
        return np.append(row, generator.permutation(near)[:1])
    return np.array([row])


def _coupling(state: State, rows: Ints, others: Ints) -> Floats:
    """How much each of `others` has in common with `rows`."""
    pool = state.pool
    gains = pool.rows.take(rows).times(state.cofactors) / np.sqrt(1 + np.abs(state.leverage[rows, None]))
    return (pool.rows.take(others).times(np.ascontiguousarray(gains.T)) ** 2).sum(axis=1)


def _neighbours(state: State, rows: Ints, removable: Ints) -> Ints:
    """The chosen rows that these would most likely replace."""
    if len(removable) <= 6:
        return removable
    score = _coupling(state, rows, removable) / np.maximum(1 - state.leverage[removable], 0.01)
    return removable[np.argsort(-score, kind="stable")[:_BATCH]]


def _substitutes(state: State, leaving: Ints, idle: Ints, generator: np.random.Generator) -> Ints:
    """Rows that could stand in for those leaving, and company for those that open a station or a circle."""
    pool, selection = state.pool, state.selection
    if pool.setup_cost and len(leaving) >= selection.load[pool.station[leaving[0]]]:
        idle = idle[pool.station[idle] != pool.station[leaving[0]]]
    price = pool.cost[idle] + pool.setup_cost / 2 * (selection.load[pool.station[idle]] == 0)
    use = _coupling(state, leaving, idle) / (1 + np.abs(state.leverage[idle]))
    score = (use + 1e-3 * use.max(initial=0)) / (price + 1e-9) * np.exp(generator.normal(0, 1, len(idle)))
    ranked = idle[np.argsort(-score, kind="stable")]
    count = min(len(leaving) * generator.integers(1, 3), _BATCH) + generator.integers(0, 10)
    best, rest = ranked[:count], ranked[count:]
    opening = best[
        (selection.count[pool.circle[best]] == 1) | (selection.load[pool.station[best]] == 0) & (pool.setup_cost > 0)
    ]
    company = rest[np.isin(pool.station[rest], pool.station[opening[:1]])]
    return np.concatenate([best, company[: generator.integers(0, 12)]])
