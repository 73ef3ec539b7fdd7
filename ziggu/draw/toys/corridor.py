"""What the drawings of a chain of mazes share. Maze p's column is piece p, and its row p + 1."""

from abc import abstractmethod

from ...puzzles.base import Move
from ..base import Drawing
from ..markup import WHITE, Point, Pose, circle_path, line, path, polyline

Cell = tuple[int, int]  # row, column


def cell_of(state: str, maze: int) -> Cell:
    return int(state[-maze - 1]), int(state[-maze])


class Mazes(Drawing):
    by_colour = True
    span: float  # from a maze's first column to its last, in the scene

    @abstractmethod
    def lie(self, maze: int, row: float, column: float) -> Point:
        """How a maze is turned: x and y for a row and a column, all measured from its centre."""

    @abstractmethod
    def maze_name(self, maze: int) -> str: ...

    @abstractmethod
    def rider(self, maze: int) -> str:
        """What moves through a maze, such as "the ball"."""

    @abstractmethod
    def paints(self, maze: int) -> tuple[str, str]:
        """The colours of a maze's walls and of its rider."""

    @property
    def step(self) -> float:
        return self.span / self.puzzle.top

    @property
    def bore(self) -> float:
        return self.span / max(self.puzzle.top, 3) * 0.7

    def spot(self, maze: int, row: float, column: float) -> Point:
        half = self.puzzle.top / 2
        return self.lie(maze, (row - half) * self.step, (column - half) * self.step)

    def groove(self, maze: int, beyond: float, fill: str) -> str:
        """The corridor about the origin. Its exit runs `beyond` the last row, to the edge."""
        top = self.puzzle.top
        points = [self.spot(maze, *cell) for cell in self.puzzle.corridor]
        mouth = self.spot(maze, top + beyond / self.step, top)
        opening = line(polyline((points[-1], mouth)), fill, self.bore, stroke_linecap="butt")
        return line(polyline(points), fill, self.bore, class_="corridor") + opening

    def exit_sign(self, maze: int, beyond: float) -> str:
        top, wing = self.puzzle.top, self.bore * 0.24 / self.step
        row = top + beyond / self.step
        points = ((row - wing, top - wing), (row, top), (row - wing, top + wing))
        chevron = polyline(self.spot(maze, *point) for point in points)
        return line(chevron, WHITE, self.bore * 0.13, opacity=0.8)

    def axes(self, maze: int) -> str:
        """A rider's `data-pull`: it moves either piece of its maze."""
        return path(maze, *self.lie(maze, 0, self.step), maze + 1, *self.lie(maze, self.step, 0))

    @abstractmethod
    def lone_aim(self, place: int) -> str:
        """The mark's path for a puzzle of one piece, which has no maze."""

    def lone_stop(self, move: Move) -> str:
        """The path for what stops a puzzle of one piece at either end."""
        return ""

    def stop(self, state: str, move: Move) -> tuple[int, str] | None:
        """The wall that a rider hits: in the maze shared with the piece in the way, if one is."""
        piece, puzzle = move.piece, self.puzzle
        if puzzle.size == 1:
            return (1, mark) if (mark := self.lone_stop(move)) else None
        obstacle = puzzle.result(state, move) and puzzle.obstacle(state, move)
        maze = min(piece, obstacle.piece if obstacle else puzzle.size - 1)
        (row, column), reach = cell_of(state, maze), (self.bore / 2 + 3) / self.step
        wall = [(move.sign * reach, side * reach) for side in (-0.8, 0.8)]
        ends = ((row + b, column + a) if maze == piece else (row + a, column + b) for a, b in wall)
        return maze, polyline(self.spot(maze, *end) for end in ends)

    def aim(self, target: str) -> Pose:
        shown = target != self.puzzle.goal
        if len(target) == 1:
            return {"aim1:d": self.lone_aim(int(target)) if shown else None}
        radius, pose = max(self.bore * 0.66, 6), Pose()
        for maze in range(1, len(target)):
            ring = circle_path(*self.spot(maze, *cell_of(target, maze)), radius)
            pose[f"aim{maze}:d"] = ring if shown else None
        return pose
