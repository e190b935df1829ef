"""Times whole processes, the sides of a comparison in turn, so that both meet the same machine."""

import os
import statistics
import subprocess
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

Command = Sequence[str | Path]
# pygritbx asks twice whether to go on.
ANSWERS = b"y\ny\n"


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float


def output_of(command: Command) -> str:
    return subprocess.run(command, input=ANSWERS, stdout=subprocess.PIPE, check=True).stdout.decode()


def run_once(command: Command) -> Cost:
    answers, pipe = os.pipe()
    os.write(pipe, ANSWERS)
    os.close(pipe)
    streams = [(os.POSIX_SPAWN_DUP2, answers, 0), (os.POSIX_SPAWN_OPEN, 1, os.devnull, os.O_WRONLY, 0)]
    arguments = [str(argument) for argument in command]
    environment = dict(os.environ)
    start = time.perf_counter()
    _, status, usage = os.wait4(os.posix_spawnp(arguments[0], arguments, environment, file_actions=streams), 0)
    seconds = time.perf_counter() - start
    os.close(answers)
    if status != 0:
        raise RuntimeError(f"{arguments} ended with status {os.waitstatus_to_exitcode(status)}")
    return Cost(seconds, usage.ru_maxrss * 1024 / 1e6)


def side_by_side(rounds: int, *sides: Sequence[Command]) -> list[Cost]:
    """Each side's median time for all its commands, and its peak memory, after one round of warming up."""
    costs = [[[run_once(command) for command in side] for side in sides] for _ in range(rounds + 1)][1:]
    return [
        Cost(
            statistics.median(sum(cost.seconds for cost in turn[side]) for turn in costs),
            max(cost.megabytes for turn in costs for cost in turn[side]),
        )
        for side in range(len(sides))
    ]
