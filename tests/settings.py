"""The product's settings, on a folder that is thrown away. DATABASE_URL and REDIS_URL are honoured."""

import atexit
import os
import shutil
import tempfile

os.environ["CATV_DATA_DIR"] = tempfile.mkdtemp(prefix="catv-test-")
os.environ["CATV_JOB_QUEUE"] = os.path.basename(os.environ["CATV_DATA_DIR"])
os.environ.pop("EMAIL_URL", None)
os.environ.pop("CATV_SITE_URL", None)
atexit.register(shutil.rmtree, os.environ["CATV_DATA_DIR"], ignore_errors=True)

from catv_inspect.settings import *  # noqa: E402, F403
from catv_inspect.settings import DATA_DIR, DATABASES  # noqa: E402

IDLE_MINUTES = 10**7  # many tests let days pass between two requests
API_REQUESTS_A_MINUTE = 0
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
if DATABASES["default"]["ENGINE"].endswith("sqlite3"):
    # A file, as in use: threads do not share a database in memory in the same way.
    DATABASES["default"]["TEST"] = {"NAME": DATA_DIR / "test.sqlite3"}
