import _thread
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import orthounfold as ou
import pytest


# The timer's thread can send the interrupt only if the call has let go of the interpreter. None of
# these would end by itself for hours.
@pytest.mark.parametrize("endless", [
    lambda: ou.unfold(ou.generate("lattice", 12), "weave", effort=100_000),
    lambda: ou.count(ou.generate("maze-3d", 60_000), "grid", effort=100_000),
    lambda: ou.check_polycubes(lambda solid: None, 15),
])
def test_ctrl_c_stops_a_long_call(endless, step):
    timer = threading.Timer(1, _thread.interrupt_main)
    timer.start()
    with pytest.raises(KeyboardInterrupt):
        endless()
    timer.join()
    assert ou.verify(step, ou.unfold(step)).valid


def test_threads_share_a_solid(sponge):
    def net_for(seed):
        return ou.unfold(sponge, "weave", seed=seed, effort=1)

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(net_for, range(12))) == [net_for(seed) for seed in range(12)]


@pytest.mark.parametrize("work", ["ou.unfold(ou.generate('lattice', 12), 'weave', effort=100_000)",
                                  "[ou.unfold(ou.generate('comb', 9)) for _ in range(10**9)]",
                                  "ou.check_polycubes(lambda solid: time.sleep(0.001), 15)"])
def test_the_interpreter_exits_while_a_daemon_thread_works(work):
    # The slow finalizer gives the thread time to ask for the lock.
    program = f"""
import threading, time, orthounfold as ou
class Slow:
    def __del__(self, sleep=time.sleep):
        sleep(0.3)
time.slow = Slow()
threading.Thread(target=lambda: {work}, daemon=True).start()
time.sleep(0.5)
"""
    finished = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert (finished.returncode, finished.stderr) == (0, "")
