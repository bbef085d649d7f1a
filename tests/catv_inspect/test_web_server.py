import socket
import subprocess
import sys
from urllib.request import urlopen

_SLOW_APP = """
import time
from concurrent.futures import ThreadPoolExecutor

import catv_inspect.wsgi

def application(environ, start_response):
    time.sleep(2.5)
    with ThreadPoolExecutor(1) as pool:  # as signing does; it cannot once the process has begun to end
        body = pool.submit(bytes, b"signed").result()
    start_response("200 OK", [])
    return [body]
"""


def test_a_process_that_is_being_replaced_finishes_its_requests(tmp_path):
    (tmp_path / "slow.py").write_text(_SLOW_APP)
    with socket.create_server(("127.0.0.1", 0)) as listener:
        options = f"--bind fd://{listener.fileno()} --config python:catv_inspect.web_server --workers 1"
        options += " --max-requests 1 --max-requests-jitter 0 --graceful-timeout 0"
        command = [sys.executable, "-m", "gunicorn", *options.split(), "--pythonpath", tmp_path, "slow"]
        with subprocess.Popen(command, stdin=subprocess.DEVNULL, pass_fds=[listener.fileno()]) as server:
            try:
                with urlopen(f"http://127.0.0.1:{listener.getsockname()[1]}/", timeout=120) as response:
                    assert response.read() == b"signed"
            finally:
                server.terminate()
