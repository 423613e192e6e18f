"""The processes of a build."""

from functools import partial

from teigraph.building.tasks import Tasks
from teigraph.settings.model import Settings
from teigraph.system.processes import Processes


class Workers(Processes):
    def __init__(self, settings: Settings, tasks: Tasks) -> None:
        super().__init__(settings.jobs, tasks, partial(Tasks, settings))
