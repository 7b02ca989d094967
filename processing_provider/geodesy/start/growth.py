"""Growing a patch by whole pieces and single points, the best determined first."""

from __future__ import annotations

import heapq
from collections import defaultdict, deque
from collections.abc import Iterable

import numpy as np

from .locate import Fix, Grade, locate
from .mirror import look_ahead
from .patch import TIES, Patch
from .rays import NORTH
from .similarity import fit


class Growth:
    """A local patch takes in mapped points, but does not grow on from them."""

    def __init__(self, patch: Patch) -> None:
        self.patch = patch
        #: The positions found and not yet taken. When the growth has stopped, only ambiguous ones are left.
        self.fixes: dict[int, Fix] = {}
        self._graded: list[deque[int]] = [deque() for _ in Grade]
        self._stale: deque[int] = deque()
        self._is_stale: set[int] = set()
        self._fresh: list[int] = []
        #: A heap: the piece with the most placed points first, and among equals the one that has waited longest.
        self._pieces: list[tuple[int, int, int]] = []
        self._unsound: deque[int] = deque()
        self._attached: set[int] = set()
        #: For each group of rays, the points and pieces that wait for its rotation.
        self._waiting_points: dict[int, set[int]] = defaultdict(set)
        self._waiting_pieces: dict[int, set[int]] = defaultdict(set)
        self._waiting_ties: set[int] = set()

    def add(self, points: Iterable[tuple[int, complex]]) -> None:
        patch = self.patch
        touched: set[int] = set()
        for point, at in points:
            if point in patch.position:
                continue
            self.fixes.pop(point, None)
            for group in patch.place(point, at):
                self.review(sorted(self._waiting_points.pop(group, ())))
                touched.update(self._waiting_pieces.pop(group, ()))
            if point not in patch.mapped:
                self._fresh.append(point)
                touched.update(piece for piece, _ in patch.members(point))
            elif len(patch.ties) <= TIES:
                self.review(sorted(self._waiting_ties))
        for piece in touched - self._attached:
            heapq.heappush(self._pieces, (-len(patch.anchors[piece]), len(patch.position), piece))

    def review(self, points: Iterable[int]) -> None:
        """Have these points looked at again."""
        for point in points:
            if point not in self.patch.position and point not in self._is_stale:
                self._is_stale.add(point)
                self._stale.append(point)

    def run(self) -> None:
        while len(self.patch.position) < self.patch.web.count and (
            self._attach_piece()
            or self._examine_point()
            or self._take(Grade.UNCHECKED)
            or self._take(Grade.WEAK)
            or self._resolve_mirror()
            or self._attach_unsound()
            or self._take(Grade.CONTESTED)
        ):
            pass

    def _attach_piece(self) -> bool:
        while self._pieces:
            count, _, number = heapq.heappop(self._pieces)
            if -count == len(self.patch.anchors[number]) and self._attach(number, strict=True):
                return True
        return False

    def _attach_unsound(self) -> bool:
        while self._unsound:
            if self._attach(self._unsound.popleft(), strict=False):
                return True
        return False

    def _attach(self, number: int, strict: bool) -> bool:
        """Free stations, polar points and traverses."""
        patch = self.patch
        piece, anchors = patch.web.pieces[number], patch.anchors[number]
        if number in self._attached or len(anchors) == len(piece.points):
            return False
        patch.web.pulse(50)
        turn, found = patch.rotation(piece.group), None
        if len(anchors) > 1 or turn is not None:
            source = np.array([local for _, local in anchors])
            target = np.array([patch.position[point] for point, _ in anchors])
            # Two common points turn a piece better than the rays of its group, unless these are tied to north.
            trusted = len(anchors) == 1 or (piece.group == NORTH and patch.on_map)
            found = fit(source, target, piece.shape, piece.sd, scaled=True, turn=turn if trusted else None)
        if found is None or (strict and not found.sound):
            if found is not None:
                self._unsound.append(number)
            self._waiting_pieces[piece.group].add(number)
            if len(anchors) == 1:
                self.review(piece.points.tolist())
            return False
        self._attached.add(number)
        self.add(zip(piece.points.tolist(), found.apply(piece.shape, patch.web.pulse).tolist()))
        return True

    def _examine_point(self) -> bool:
        """Intersections, resections and arc sections. Only a checked one is placed at once."""
        patch = self.patch
        for point in self._fresh:
            patch.web.pulse()
            self.review(patch.web.neighbours(point))
        self._fresh.clear()
        while self._stale:
            point = self._stale.popleft()
            self._is_stale.discard(point)
            if point in patch.position:
                continue
            fix = locate(patch.loci(point))
            if fix is not None and fix.grade == Grade.CHECKED:
                self.add([(point, fix.position)])
                return True
            for other, group, _, _ in patch.web.rays[point]:
                if other in patch.position:
                    self._waiting_points[group].add(point)
            if point in patch.mapped:
                self._waiting_ties.add(point)
            self.fixes.pop(point, None)
            if fix is not None:
                self.fixes[point] = fix
                self._graded[fix.grade].append(point)
        return False

    def _next(self, grade: Grade) -> tuple[int, Fix] | None:
        queue = self._graded[grade]
        while queue:
            point = queue.popleft()
            if point in self.fixes and self.fixes[point].grade == grade:
                return point, self.fixes[point]
        return None

    def _take(self, grade: Grade) -> bool:
        found = self._next(grade)
        if found:
            self.add([(found[0], found[1].position)])
        return bool(found)

    def _resolve_mirror(self) -> bool:
        while found := self._next(Grade.AMBIGUOUS):
            point, fix = found
            chosen = look_ahead(self.patch, point, (fix.position, fix.twin))
            if chosen is not None:
                self.add([(point, chosen)])
                return True
        return False
