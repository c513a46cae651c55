import threading
from types import SimpleNamespace

from gridsettle.stream import fetching


def test_a_consumer_thread_that_never_ends_does_not_keep_the_worker_from_stopping(monkeypatch):
    monkeypatch.setattr(fetching, "_THREAD_TIMEOUT_S", 0.05)
    released = threading.Event()
    thread = fetching._Thread.Worker(SimpleNamespace(_start_thread=lambda: released.wait(20)))
    thread.start()
    thread.stop()
    assert thread.is_alive()
    released.set()
    thread.join()
