"""The pool of processes."""

import io
import signal

from support.needs import posix_only

from teigraph.system.processes import Processes


def blocked_signals(_):
    return signal.pthread_sigmask(signal.SIG_BLOCK, ())


@posix_only
def test_ctrl_c_cannot_reach_a_worker_that_is_still_starting():
    processes = Processes(2, io.StringIO(), io.StringIO)
    try:
        assert list(processes.map(blocked_signals, [(), ()], large=True)) == [{signal.SIGINT}] * 2
    finally:
        processes.close()
    assert blocked_signals(None) == set()
