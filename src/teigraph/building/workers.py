"""The processes of a build."""

from functools import partial

from teigraph.building.tasks import Tasks
from teigraph.processes import Processes
from teigraph.settings import Settings


class Workers(Processes):
    def __init__(self, settings: Settings, tasks: Tasks) -> None:
        super().__init__(settings.jobs, tasks, partial(Tasks, settings))
