"""Everything that differs between installations comes from the environment: see docs/running.md."""

from datetime import timedelta
from pathlib import Path
from urllib.parse import urlsplit

import environ

from catv_inspect.folders import data_folder, kept_secret
from catv_inspect.settings import browser
from catv_inspect.settings.api import *  # noqa: F403
from catv_inspect.settings.hosts import file_storage
from catv_inspect.settings.sign_in import *  # noqa: F403
from catv_inspect.settings.sign_in import OIDC

env = environ.Env()

_PACKAGE = Path(__file__).resolve().parents[1]
# A wheel carries templates, static files and translations inside this package; a checkout has them beside it.
ASSETS = _PACKAGE if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent

DATA_DIR = data_folder()
DATA_DIR.mkdir(mode=0o700, parents=True, exist_ok=True)

SECRET_KEY = env.str("CATV_SECRET_KEY", "") or kept_secret(DATA_DIR / "secret.key")
# Apart from SECRET_KEY, which can be replaced at the cost of signing everyone out. This one unlocks the signing keys.
SIGNING_SECRET = env.str("CATV_SIGNING_SECRET", "") or kept_secret(DATA_DIR / "signing.key")
# See docs/signatures.md. All but the password and the address are paths of files.
CA_CERTIFICATE = env.str("CATV_CA_CERTIFICATE", "")
CA_KEY = env.str("CATV_CA_KEY", "")
CA_KEY_PASSWORD = env.str("CATV_CA_KEY_PASSWORD", "")
TIMESTAMP_URL = env.str("CATV_TIMESTAMP_URL", "")
TIMESTAMP_ROOTS = env.str("CATV_TIMESTAMP_ROOTS", "")
TRUSTED_ROOTS = env.str("CATV_TRUSTED_ROOTS", "")
TRUSTED_CRLS = env.list("CATV_TRUSTED_CRLS", default=[])
DEBUG = env.bool("CATV_DEBUG", False)

SITE_URL = env.str("CATV_SITE_URL", "http://127.0.0.1:8000").rstrip("/")
ALLOWED_HOSTS = [urlsplit(SITE_URL).hostname, "127.0.0.1", "localhost", "[::1]"]
CSRF_TRUSTED_ORIGINS = [SITE_URL]
if SITE_URL.startswith("https:"):
    globals().update(browser.https_only())
CONTENT_SECURITY_POLICY = browser.content_policy(OIDC["issuer"])
CSRF_FAILURE_VIEW = "inspections.common.views.expired_form"

INSTALLED_APPS = [
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "django.forms",
    "allauth",
    "allauth.account",
    "allauth.mfa",
    "allauth.socialaccount",
    "allauth.socialaccount.providers.openid_connect",
    "axes",
    "django_filters",
    "drf_spectacular",
    "drf_spectacular_sidecar",
    "rest_framework",
    "inspections.common",
    "inspections.accounts",
    "inspections.rulebook",
    "inspections.systems",
    "inspections.cases",
    "inspections.visits",
    "inspections.sheets",
    "inspections.transfers",
    "inspections.documents",
    "inspections.procedures",
    "inspections.books",
    "inspections.trends",
    "inspections.search",
    "inspections.appraisals",
    "inspections.oversight",
]

# How many proxies of our own a request passes on its way in. Their word is taken for its protocol and its sender.
# We speak only plain HTTP, so an https address means at least one.
PROXIES = env.int("CATV_PROXIES", int(SITE_URL.startswith("https:")))
SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https") if PROXIES else None

MIDDLEWARE = [
    "inspections.common.middleware.find_client_address",
    "django.middleware.security.SecurityMiddleware",
    "csp.middleware.CSPMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "inspections.common.middleware.choose_language",
    "inspections.common.rest.middleware.answer_in_json",
    "inspections.common.middleware.refuse_huge_requests",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.LoginRequiredMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "allauth.account.middleware.AccountMiddleware",
    "inspections.accounts.signing_in.middleware.sign_out_when_idle",
    "inspections.accounts.signing_in.middleware.RequireSecondFactor",
]

ROOT_URLCONF = "catv_inspect.urls"
FORM_RENDERER = "inspections.common.forms.Renderer"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [ASSETS / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "django.template.context_processors.i18n",
                "django.template.context_processors.request",
                "inspections.common.views.site",
            ],
            "builtins": ["django.templatetags.i18n", "django.templatetags.static", "inspections.common.components"],
        },
    }
]

if env.str("DATABASE_URL", ""):
    DATABASES = {"default": env.db("DATABASE_URL")}
else:
    DATABASES = {"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": DATA_DIR / "catv.sqlite3"}}
if DATABASES["default"]["ENGINE"].endswith("sqlite3"):
    # IMMEDIATE takes the write lock as a transaction begins, which stands in for the row locks that SQLite lacks.
    DATABASES["default"]["OPTIONS"] = {
        "transaction_mode": "IMMEDIATE",
        "timeout": 30,
        "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL",
    }
else:
    # A server that has gone silent is given up in seconds, not in the system's quarter of an hour.
    _PATIENCE = {"connect_timeout": 5, "keepalives_idle": 10, "keepalives_interval": 5, "tcp_user_timeout": 30_000}
    DATABASES["default"]["OPTIONS"] = _PATIENCE | DATABASES["default"].get("OPTIONS", {})
    # A new connection costs the server more than most pages do. One that has broken is replaced before it is used.
    DATABASES["default"] = {"CONN_MAX_AGE": 300, "CONN_HEALTH_CHECKS": True} | DATABASES["default"]
# It holds only the counts behind rate limits, which all processes must share. Its table is the model `CacheEntry`.
CACHES = {
    "default": {
        "BACKEND": "django.core.cache.backends.db.DatabaseCache",
        "LOCATION": "common_cacheentry",
        "OPTIONS": {"MAX_ENTRIES": 20_000},
    }
}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

REDIS_URL = env.str("REDIS_URL", "")
JOB_QUEUE = env.str("CATV_JOB_QUEUE", "catv-inspect")
JOB_LEASE = timedelta(seconds=env.float("CATV_JOB_LEASE", 30))
JOB_TICK = timedelta(seconds=env.float("CATV_JOB_TICK", 15))

LANGUAGE_CODE = "zh-hant"
LANGUAGES = [("zh-hant", "中文"), ("en", "English")]
LANGUAGE_COOKIE_AGE = 365 * 24 * 3600
LOCALE_PATHS = [ASSETS / "locale"]
TIME_ZONE = "Asia/Taipei"

STATIC_URL = "/static/"
STATICFILES_DIRS = [ASSETS / "static"]
WHITENOISE_USE_FINDERS = True
MEDIA_ROOT = DATA_DIR / "files"
STORAGES = {
    "default": file_storage(env),
    "staticfiles": {"BACKEND": "django.contrib.staticfiles.storage.StaticFilesStorage"},
}
FILE_UPLOAD_PERMISSIONS = 0o600
MOST_UPLOAD_BYTES = 50 * 1024 * 1024
# A form of rulings posts a field for each finding.
DATA_UPLOAD_MAX_NUMBER_FIELDS = 10_000

SENDS_EMAIL = bool(env.str("EMAIL_URL", ""))
if SENDS_EMAIL:
    globals().update(env.email("EMAIL_URL"))
EMAIL_TIMEOUT = 30
DEFAULT_FROM_EMAIL = env.str("CATV_EMAIL_FROM", f"no-reply@{urlsplit(SITE_URL).hostname}")

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"plain": {"format": "{asctime} {levelname} {name}: {message}", "style": "{"}},
    "handlers": {"console": {"class": "logging.StreamHandler", "formatter": "plain"}},
    "root": {"handlers": ["console"], "level": "WARNING"},
    "loggers": {"django.request": {"level": "ERROR"}, "axes": {"level": "ERROR"}},
}
