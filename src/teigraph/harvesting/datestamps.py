"""For a harvester, a record changes when the server starts to show the change, not when a build stamps it."""

import json
import socket
from contextlib import suppress
from pathlib import Path

from teigraph.harvesting.record_forms import forms_of, stamped_forms
from teigraph.harvesting.records import build_stamps, later_by
from teigraph.store.generations import write_atomically
from teigraph.store.kept_views import views_of
from teigraph.store.snapshot import Snapshot

JOURNAL_NAME = "served.json"


class Datestamps:
    """The time from which the changes of each build have been served."""

    def __init__(self, snapshot: Snapshot, store: Path, lag: int) -> None:
        self._journal, self._lag = store / JOURNAL_NAME, lag
        forms = forms_of(views_of(snapshot).model, snapshot.manifest)
        with snapshot.records() as db:
            self._builds = build_stamps(db)
            # Another version of teigraph may show the records otherwise than the one that stamped them.
            self._own_forms = {} if stamped_forms(db, forms) == forms else forms
        # A journal that was copied along with the store tells nothing of what was served here.
        self._place = [socket.gethostname(), str(store.resolve()), self._own_forms]
        self._since: dict[str, str] = {}
        self._dates: dict[str, str] = {}

    def begin(self, now: str, before: "Datestamps | None") -> None:
        """To be called at the moment from which the generation is served. In doubt, a change dates from now."""
        noted = self._read_journal()
        known = before._since if before else noted
        if not known and not self._own_forms:
            # No generation of this store can have lacked what its first build brought.
            known = {stamp: stamp for stamp in self._builds[:1]}
        elif known and max(known) not in self._builds:  # It is an older generation, or of another store.
            known = {}
        now = max([now, *known.values()])
        self._since = {stamp: known.get(stamp, now) for stamp in self._builds if stamp}
        self._dates = {stamp: later_by(date, self._lag) for stamp, date in self._since.items()}
        if self._since != noted:
            with suppress(OSError):  # A server need not have the right to write.
                write_atomically(self._journal, json.dumps([self._place, self._since]).encode())

    def _read_journal(self) -> dict[str, str]:
        with suppress(OSError, ValueError, TypeError, AttributeError):
            place, since = json.loads(self._journal.read_bytes())
            if place == self._place:
                return {stamp: later_by(date, 0) for stamp, date in since.items()}
        return {}

    def at(self, now: str) -> dict[str, str]:
        """The datestamp for each build's stamp. Both are in rising order, and none lies in the future."""
        return {stamp: min(date, now) for stamp, date in self._dates.items()}
