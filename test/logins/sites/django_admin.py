"""Django's admin in one file. It redirects strangers to /admin/login/, which wants a CSRF token."""
import os
import random
import sys
import time

import django
from django.conf import settings

APPS = ["admin", "auth", "contenttypes", "sessions", "messages"]
settings.configure(
    SECRET_KEY="for tests",
    ALLOWED_HOSTS=["127.0.0.1"],
    ROOT_URLCONF=__name__,
    STATIC_URL="/static/",
    INSTALLED_APPS=[f"django.contrib.{name}" for name in APPS],
    MIDDLEWARE=[
        "django.contrib.sessions.middleware.SessionMiddleware",
        "django.middleware.csrf.CsrfViewMiddleware",
        "django.contrib.auth.middleware.AuthenticationMiddleware",
        "django.contrib.messages.middleware.MessageMiddleware",
    ],
    TEMPLATES=[{
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "APP_DIRS": True,
        "OPTIONS": {"context_processors": [
            "django.template.context_processors.request",
            "django.contrib.auth.context_processors.auth",
            "django.contrib.messages.context_processors.messages",
        ]},
    }],
    DATABASES={"default": {
        "ENGINE": "django.db.backends.sqlite3",
        "NAME": os.path.join(os.environ["SITE_FOLDER"], "site.db"),
        "OPTIONS": {"timeout": 30},
    }},
    PASSWORD_HASHERS=["django.contrib.auth.hashers.MD5PasswordHasher"],
)
django.setup()

from django.contrib import admin
from django.contrib.auth import signals
from django.contrib.auth.models import User
from django.contrib.sessions.models import Session
from django.core.management import call_command
from django.core.servers.basehttp import ThreadedWSGIServer
from django.http import HttpResponse, JsonResponse
from django.urls import path

outcomes = []
signals.user_logged_in.connect(lambda **_: outcomes.append(True), weak=False)
signals.user_login_failed.connect(lambda **_: outcomes.append(False), weak=False)


def data(request):
    time.sleep(random.random() / 50)
    return HttpResponse("the data")


urlpatterns = [
    path("counts", lambda _: JsonResponse({"attempts": len(outcomes), "logins": sum(outcomes)})),
    path("expire", lambda _: HttpResponse(Session.objects.all().delete()[0])),
    path("admin/data", admin.site.admin_view(data)),
    path("admin/", admin.site.urls),
]

call_command("migrate", verbosity=0)
User.objects.create_superuser("ann", password="right")
ThreadedWSGIServer.request_queue_size = 128
call_command("runserver", f"127.0.0.1:{sys.argv[1]}", use_reloader=False)
